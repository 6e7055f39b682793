package org.loadevents.engine.runs.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.loadevents.engine.runs.switches.Change;
import org.loadevents.engine.work.Work;

/** Pairs rises with falls, all at once, so that a missed event costs its own run and shifts no other. */
final class Pairing {
    /** A rise is tried with the next so many falls of about its size. */
    private static final int MOST_FALLS = 20;

    private static final double SMALLEST_FALL = 0.55;
    private static final double LARGEST_FALL = 1.5;

    /** The first round knows the habits of settled pairs only; each later one adds those that the one before shows. */
    private static final int ROUNDS = 4;

    /** A remainder that ends within this share of a load's size from where it began has come back. */
    private static final double BACK_WIDTH = 0.25;

    /** How readily a pair is accepted. */
    enum Caution {
        SURE(0.3, 0.8),
        LIKELY(0.1, 0.7),
        PLAUSIBLE(0.03, 0.4);

        /** The falls with no rise that are expected in a day. The fewer, the more readily a long run is believed. */
        private final double straysPerDay;

        private final double leastProbability;

        Caution(double straysPerDay, double leastProbability) {
            this.straysPerDay = straysPerDay;
            this.leastProbability = leastProbability;
        }
    }

    private final Remainder remainder;
    private final Work work;
    private final List<Pair> settled = new ArrayList<>();

    Pairing(Remainder remainder, Work work) {
        this.remainder = remainder;
        this.work = work;
    }

    /** Finds runs of two changes among those given, which are in time order. Later calls learn from them. */
    List<ChangeChain> chains(List<Change> changes, Caution caution) {
        List<Pair> pairs = candidates(changes);
        double[] probabilities = {};
        for (int round = 0; round < ROUNDS; round++) {
            double[] odds = new PairStatistics(settled, pairs, probabilities).odds(pairs, caution.straysPerDay, work);
            if (!settled.isEmpty()) {
                Arrays.setAll(odds, i -> odds[i] * comingBack(pairs.get(i)));
            }
            probabilities = Matching.probabilities(pairs, odds, remainder.changes());
        }
        List<Pair> accepted = likeliest(pairs, probabilities, caution.leastProbability);
        settled.addAll(accepted);
        return accepted.stream()
                .map(pair -> new ChangeChain(List.of(pair.rise(), pair.fall())))
                .toList();
    }

    /** With most other runs taken out, a true pair is about three times as likely to end on the level it began on. */
    private double comingBack(Pair pair) {
        double away = remainder.shiftAcross(pair.rise(), pair.fall())
                / (BACK_WIDTH * pair.rise().watts());
        return 0.7 + 1.5 / Math.pow(1 + away * away, 2);
    }

    private List<Pair> candidates(List<Change> changes) {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            Change rise = changes.get(i);
            if (rise.watts() <= 0) {
                continue;
            }
            work.checkCancelled();
            Remainder.Room room = remainder.roomAfter(rise);
            int full = pairs.size() + MOST_FALLS;
            for (int j = i + 1; j < changes.size() && pairs.size() < full; j++) {
                Change fall = changes.get(j);
                room.extendTo(fall, rise.watts());
                if (room.isExhausted()) {
                    break;
                }
                double ratio = -fall.watts() / rise.watts();
                boolean reported = rise.isReported() || fall.isReported();
                if (reported && ratio > SMALLEST_FALL && ratio < LARGEST_FALL && room.suffices()) {
                    pairs.add(new Pair(rise, fall));
                }
            }
        }
        return pairs;
    }

    private static List<Pair> likeliest(List<Pair> pairs, double[] probabilities, double least) {
        List<Pair> likeliestFirst = IntStream.range(0, pairs.size())
                .filter(i -> probabilities[i] > least)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -probabilities[i]))
                .map(pairs::get)
                .toList();
        BitSet taken = new BitSet();
        List<Pair> accepted = new ArrayList<>();
        for (Pair pair : likeliestFirst) {
            if (!taken.get(pair.rise().position()) && !taken.get(pair.fall().position())) {
                taken.set(pair.rise().position());
                taken.set(pair.fall().position());
                accepted.add(pair);
            }
        }
        return accepted;
    }
}
