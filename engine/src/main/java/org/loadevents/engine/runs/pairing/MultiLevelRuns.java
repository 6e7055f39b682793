package org.loadevents.engine.runs.pairing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.loadevents.engine.runs.switches.Change;

/** Finds loads that change level between on and off: changes that no pair explains and that add up to nothing. */
final class MultiLevelRuns {
    /** A level within this share of the highest from 0 is off. */
    private static final double OFF = 0.25;

    /** A chain is made of ramps and large steps if it can be, because a small step is more often another load's. */
    private static final double LARGE_STEP = 0.35;

    private static final double SMALL_STEP = 0.1;
    private static final int MOST_CHANGES = 200;

    private final List<Change> changes;
    private final Remainder remainder;
    private final BitSet taken = new BitSet();

    private MultiLevelRuns(List<Change> changes, Remainder remainder) {
        this.changes = changes;
        this.remainder = remainder;
    }

    /** Finds the runs among the changes given, which are in time order. */
    static List<ChangeChain> chains(List<Change> changes, Predicate<Change> mayStart, Remainder remainder) {
        return new MultiLevelRuns(changes, remainder).chains(mayStart);
    }

    private List<ChangeChain> chains(Predicate<Change> mayStart) {
        List<ChangeChain> chains = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            Change rise = changes.get(i);
            if (rise.watts() > 0 && mayStart.test(rise) && !taken.get(rise.position())) {
                List<Change> following = changes.subList(i + 1, Math.min(changes.size(), i + MOST_CHANGES));
                follow(rise, following, LARGE_STEP)
                        .or(() -> follow(rise, following, SMALL_STEP))
                        .ifPresent(chain -> {
                            chain.changes().forEach(change -> taken.set(change.position()));
                            chains.add(chain);
                        });
            }
        }
        return chains;
    }

    private Optional<ChangeChain> follow(Change rise, List<Change> following, double leastStep) {
        List<Change> links = new ArrayList<>(List.of(rise));
        Remainder.Room room = remainder.roomAfter(rise);
        double level = rise.watts();
        double highest = level;
        for (Change change : following) {
            room.extendTo(change, level);
            if (room.isExhausted()) {
                break;
            }
            boolean belongs = change.ramp() || Math.abs(change.watts()) > leastStep * highest;
            if (belongs && !taken.get(change.position())) {
                links.add(change);
                level += change.watts();
                highest = Math.max(highest, level);
                if (level < OFF * highest) {
                    boolean closes = level > -OFF * highest && room.suffices();
                    return closes ? Optional.of(new ChangeChain(links)) : Optional.empty();
                }
            }
        }
        return Optional.empty();
    }
}
