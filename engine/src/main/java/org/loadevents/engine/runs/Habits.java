package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How likely a pair is, going by how the rises that look like its own have ended: after how long, and with how large a
 * fall. This is what tells two fridges of the same power apart, and both from a computer.
 */
final class Habits {
    /** How many pairs on either side in time are searched for look-alikes, and how many are used. */
    private static final int SEARCHED = 300;

    private static final int USED = 40;

    /** Rises look alike within this much, in the logarithms of size and of inrush. */
    private static final double SIZE_WIDTH = 0.08;

    private static final double INRUSH_WIDTH = 0.5;

    /** Runs are alike within this much, in sag and in the logarithm of duration. */
    private static final double SAG_WIDTH = 0.05;

    private static final double DURATION_WIDTH = 0.1;

    /** With no habit to go by: a slight sag, and any duration from 10 s to a day, each doubling as likely. */
    private static final double USUAL_SAG = -0.05;

    private static final double USUAL_SAG_WIDTH = 0.1;
    private static final double SHORT_SECONDS = 10;
    private static final double ANGLE_WIDTH = 0.1;

    /** How many look-alikes the general expectation counts for. */
    private static final double OPEN_MIND = 2;

    /** Falls with no rise are expected this often: a second, and unit of the logarithm of size. */
    private static final double STRAY_RATE = 0.3 / 86_400;

    /** A pair of the round before, with what is compared often worked out once. */
    private record Example(int position, double size, double inrush, double sag, double duration, double probability) {}

    private record LookAlike(Example example, double weight) {}

    private final List<Example> examples = new ArrayList<>();

    /** Knows no habits yet. */
    Habits() {}

    /** Learns from pairs in order of their rises, each as far as it is probable. */
    Habits(List<Pair> pairs, double[] probabilities) {
        for (int i = 0; i < probabilities.length; i++) {
            Pair pair = pairs.get(i);
            Change rise = pair.rise();
            if (probabilities[i] > 0.25) {
                examples.add(new Example(
                        rise.position(),
                        Math.log(rise.watts()),
                        rise.inrush(),
                        pair.sag(),
                        Math.log(pair.seconds()),
                        probabilities[i]));
            }
        }
    }

    /** For pairs in order of their rises: how much likelier each is than that its changes are strays. */
    double[] odds(List<Pair> pairs) {
        double[] odds = new double[pairs.size()];
        List<LookAlike> lookAlikes = List.of();
        int nearest = 0;
        for (int i = 0; i < odds.length; i++) {
            Change rise = pairs.get(i).rise();
            if (i == 0 || pairs.get(i - 1).rise().position() != rise.position()) {
                while (nearest < examples.size() && examples.get(nearest).position < rise.position()) {
                    nearest++;
                }
                lookAlikes = lookAlikes(rise, nearest);
            }
            odds[i] = odds(pairs.get(i), lookAlikes);
        }
        return odds;
    }

    private List<LookAlike> lookAlikes(Change rise, int nearest) {
        double size = Math.log(rise.watts());
        List<LookAlike> found = new ArrayList<>();
        for (int i = Math.max(0, nearest - SEARCHED); i < Math.min(examples.size(), nearest + SEARCHED); i++) {
            Example example = examples.get(i);
            double distance = square((example.size - size) / SIZE_WIDTH)
                    + square((example.inrush - rise.inrush()) / INRUSH_WIDTH);
            // A pair must not vouch for itself.
            if (distance < 9 && example.position != rise.position()) {
                found.add(new LookAlike(example, example.probability * Math.exp(-distance / 2)));
            }
        }
        found.sort(Comparator.comparingDouble(LookAlike::weight).reversed());
        return found.subList(0, Math.min(USED, found.size()));
    }

    /** A kernel estimate of the density of falls at this time and size, over that of strays. */
    private static double odds(Pair pair, List<LookAlike> lookAlikes) {
        double sag = pair.sag();
        double blur = pair.blur();
        double seconds = pair.seconds();
        double duration = Math.log(seconds);
        double sagWidth = Math.hypot(SAG_WIDTH, blur);
        double density = OPEN_MIND
                * bell(sag - USUAL_SAG, Math.hypot(USUAL_SAG_WIDTH, blur))
                / ((seconds + SHORT_SECONDS) * Math.log(Spell.LONGEST_SECONDS / SHORT_SECONDS));
        double weight = OPEN_MIND;
        for (LookAlike lookAlike : lookAlikes) {
            density += lookAlike.weight
                    * bell(sag - lookAlike.example.sag, sagWidth)
                    * bell(duration - lookAlike.example.duration, DURATION_WIDTH)
                    / seconds;
            weight += lookAlike.weight;
        }
        double angleWidth = Math.hypot(ANGLE_WIDTH, blur);
        double sameAngle = bell(pair.rise().angle() - pair.fall().angle(), angleWidth) / bell(0, angleWidth);
        return sameAngle * density / weight / STRAY_RATE;
    }

    /** Student's density with three degrees of freedom, whose heavy tails forgive a badly measured change. */
    private static double bell(double x, double width) {
        return 2 / (Math.PI * Math.sqrt(3) * width * square(1 + square(x / width) / 3));
    }

    private static double square(double x) {
        return x * x;
    }
}
