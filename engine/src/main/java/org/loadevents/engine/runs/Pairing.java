package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.loadevents.engine.work.Work;

/** Pairs rises with falls, all at once, so that a missed event costs its own run and shifts no other. */
final class Pairing {
    /** A rise is tried with the next so many falls of about its size. */
    private static final int MOST_FALLS = 20;

    private static final double SMALLEST_FALL = 0.55;
    private static final double LARGEST_FALL = 1.5;

    /** The first round goes by size alone; each later one uses the habits that the one before shows. */
    private static final int ROUNDS = 4;

    private static final double LEAST_PROBABILITY = 0.4;

    private Pairing() {}

    /** Finds the runs of two changes among those given, which are in time order. */
    static List<Spell> spells(List<Change> changes, Remainder remainder, double straysPerDay, Work work) {
        List<Pair> pairs = candidates(changes, remainder);
        Habits habits = new Habits();
        double[] probabilities = {};
        for (int round = 0; round < ROUNDS; round++) {
            work.checkCancelled();
            probabilities = Matching.probabilities(pairs, habits.odds(pairs, straysPerDay), remainder.changes());
            habits = new Habits(pairs, probabilities);
        }
        return likeliest(pairs, probabilities);
    }

    private static List<Pair> candidates(List<Change> changes, Remainder remainder) {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            Change rise = changes.get(i);
            if (rise.watts() <= 0) {
                continue;
            }
            Remainder.Room room = remainder.roomAfter(rise);
            int full = pairs.size() + MOST_FALLS;
            for (int j = i + 1; j < changes.size() && pairs.size() < full; j++) {
                Change fall = changes.get(j);
                room.extendTo(fall, rise.watts());
                if (room.isExhausted()) {
                    break;
                }
                double ratio = -fall.watts() / rise.watts();
                if (ratio > SMALLEST_FALL && ratio < LARGEST_FALL && room.suffices()) {
                    pairs.add(new Pair(rise, fall));
                }
            }
        }
        return pairs;
    }

    private static List<Spell> likeliest(List<Pair> pairs, double[] probabilities) {
        List<Pair> likeliestFirst = IntStream.range(0, pairs.size())
                .filter(i -> probabilities[i] > LEAST_PROBABILITY)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -probabilities[i]))
                .map(pairs::get)
                .toList();
        BitSet taken = new BitSet();
        List<Spell> spells = new ArrayList<>();
        for (Pair pair : likeliestFirst) {
            if (!taken.get(pair.rise().position()) && !taken.get(pair.fall().position())) {
                taken.set(pair.rise().position());
                taken.set(pair.fall().position());
                spells.add(new Spell(List.of(pair.rise(), pair.fall())));
            }
        }
        return spells;
    }
}
