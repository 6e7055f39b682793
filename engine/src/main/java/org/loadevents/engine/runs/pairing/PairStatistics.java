package org.loadevents.engine.runs.pairing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.loadevents.engine.numeric.Student;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.runs.switches.Seconds;
import org.loadevents.engine.work.Work;

/**
 * How likely a pair is, going by how the rises that look like its own have ended: after how long, and with what kind of
 * fall. This is what tells two fridges of the same power apart, and both from a computer.
 */
final class PairStatistics {
    /** How many examples on either side in time are searched for look-alikes, and how many of those are used. */
    private static final int SEARCHED = 300;

    private static final int USED = 40;

    /** A pair that is less probable is no example. */
    private static final double LEAST_PROBABILITY = 0.25;

    /** One load's rises, and the runs that they begin, differ by about this much. All are logarithms but the angle. */
    private static final double SIZE_WIDTH = 0.08;

    private static final double INRUSH_WIDTH = 0.3;
    private static final double UNREST_WIDTH = 0.3;
    private static final double SAG_WIDTH = 0.05;
    private static final double DURATION_WIDTH = 0.1;
    private static final double ANGLE_WIDTH = 0.1;

    /**
     * What is expected of a load that has no habit yet: a slight sag, a fall that calms the power as the rise stirred
     * it, and any duration up to a day, each doubling beyond a few seconds as likely as the next.
     */
    private static final double USUAL_SAG = -0.05;

    private static final double USUAL_SAG_WIDTH = 0.1;
    private static final double USUAL_UNREST_WIDTH = 0.5;
    private static final double FEW_SECONDS = 10;

    /** How many look-alikes that expectation counts for. */
    private static final double OPEN_MIND = 2;

    /** A pair of the round before, with its logarithms worked out once. */
    private record Example(Change rise, Change fall, double size, double sag, double duration, double probability) {}

    private record LookAlike(Example example, double weight) {}

    private final List<Example> examples = new ArrayList<>();

    /** Learns from the settled pairs, and from the open ones as far as each is probable. */
    PairStatistics(List<Pair> settled, List<Pair> open, double[] probabilities) {
        settled.forEach(pair -> learn(pair, 1));
        for (int i = 0; i < probabilities.length; i++) {
            if (probabilities[i] > LEAST_PROBABILITY) {
                learn(open.get(i), probabilities[i]);
            }
        }
        examples.sort(Comparator.comparingInt(example -> example.rise.position()));
    }

    private void learn(Pair pair, double probability) {
        double size = Math.log(pair.rise().watts());
        examples.add(new Example(pair.rise(), pair.fall(), size, pair.sag(), Math.log(pair.seconds()), probability));
    }

    /** For pairs in order of their rises: how much likelier each is than that its changes are strays. */
    double[] odds(List<Pair> pairs, double straysPerDay, Work work) {
        double[] odds = new double[pairs.size()];
        List<LookAlike> lookAlikes = List.of();
        int nearest = 0;
        for (int i = 0; i < odds.length; i++) {
            Change rise = pairs.get(i).rise();
            if (i == 0 || pairs.get(i - 1).rise().position() != rise.position()) {
                while (nearest < examples.size() && examples.get(nearest).rise.position() < rise.position()) {
                    nearest++;
                }
                work.checkCancelled();
                lookAlikes = lookAlikes(rise, nearest);
            }
            odds[i] = density(pairs.get(i), lookAlikes) * Seconds.PER_DAY / straysPerDay;
        }
        return odds;
    }

    private List<LookAlike> lookAlikes(Change rise, int nearest) {
        double size = Math.log(rise.watts());
        List<LookAlike> found = new ArrayList<>();
        for (int i = Math.max(0, nearest - SEARCHED); i < Math.min(examples.size(), nearest + SEARCHED); i++) {
            Example example = examples.get(i);
            double distance = square((example.size - size) / SIZE_WIDTH)
                    + square((example.rise.inrush() - rise.inrush()) / INRUSH_WIDTH)
                    + square((example.rise.unrest() - rise.unrest()) / UNREST_WIDTH);
            // Within three widths; and a pair must not vouch for itself.
            if (distance < square(3) && example.rise.position() != rise.position()) {
                found.add(new LookAlike(example, example.probability * Math.exp(-distance / 2)));
            }
        }
        found.sort(Comparator.comparingDouble(LookAlike::weight).reversed());
        return found.subList(0, Math.min(USED, found.size()));
    }

    /** A kernel estimate of how many such falls to expect in a second, so long after such a rise. */
    private static double density(Pair pair, List<LookAlike> lookAlikes) {
        double sag = pair.sag();
        double blur = pair.blur();
        double unrest = pair.fall().unrest();
        double seconds = pair.seconds();
        double duration = Math.log(seconds);
        double sagWidth = Math.hypot(SAG_WIDTH, blur);
        double weight = OPEN_MIND;
        double density = OPEN_MIND
                * Student.density(sag - USUAL_SAG, Math.hypot(USUAL_SAG_WIDTH, blur))
                * Student.density(unrest - pair.rise().unrest(), USUAL_UNREST_WIDTH)
                / ((seconds + FEW_SECONDS) * Math.log(ChangeChain.LONGEST_SECONDS / FEW_SECONDS));
        for (LookAlike lookAlike : lookAlikes) {
            Example example = lookAlike.example;
            weight += lookAlike.weight;
            density += lookAlike.weight
                    * Student.density(sag - example.sag, sagWidth)
                    * Student.density(unrest - example.fall.unrest(), UNREST_WIDTH)
                    * Student.density(duration - example.duration, DURATION_WIDTH)
                    / seconds;
        }
        double angleWidth = Math.hypot(ANGLE_WIDTH, blur);
        double sameAngle = Student.nearness(pair.rise().angle() - pair.fall().angle(), angleWidth);
        return sameAngle * density / weight;
    }

    private static double square(double x) {
        return x * x;
    }
}
