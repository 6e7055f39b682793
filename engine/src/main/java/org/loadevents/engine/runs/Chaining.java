package org.loadevents.engine.runs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds loads that change level between on and off: changes that no pair explains and that add up to nothing. */
final class Chaining {
    /** A step smaller than this share of the highest level is another load's; a level within it of 0 is off. */
    private static final double TOLERANCE = 0.15;

    private static final int MOST_CHANGES = 200;

    private Chaining() {}

    /** Finds the runs among the changes given, which are in time order. */
    static List<Spell> spells(List<Change> changes, Predicate<Change> mayStart, Remainder remainder) {
        BitSet taken = new BitSet();
        List<Spell> spells = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            if (changes.get(i).watts() > 0
                    && mayStart.test(changes.get(i))
                    && !taken.get(changes.get(i).position())) {
                List<Change> following = changes.subList(i + 1, Math.min(changes.size(), i + MOST_CHANGES));
                follow(changes.get(i), following, taken, remainder).ifPresent(spell -> {
                    spell.changes().forEach(change -> taken.set(change.position()));
                    spells.add(spell);
                });
            }
        }
        return spells;
    }

    private static Optional<Spell> follow(Change rise, List<Change> following, BitSet taken, Remainder remainder) {
        List<Change> chain = new ArrayList<>(List.of(rise));
        Remainder.Room room = remainder.roomAfter(rise);
        double level = rise.watts();
        double highest = level;
        for (Change change : following) {
            room.extendTo(change, level);
            if (room.isExhausted()) {
                break;
            }
            boolean belongs = change.ramp() || Math.abs(change.watts()) > TOLERANCE * highest;
            if (belongs && !taken.get(change.position())) {
                chain.add(change);
                level += change.watts();
                highest = Math.max(highest, level);
                if (level < TOLERANCE * highest) {
                    boolean closes = level > -TOLERANCE * highest && room.suffices();
                    return closes ? Optional.of(new Spell(chain)) : Optional.empty();
                }
            }
        }
        return Optional.empty();
    }
}
