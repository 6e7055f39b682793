package org.loadevents.engine.runs.grouping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.loads.Behaviour;
import org.loadevents.engine.runs.loads.Machine;
import org.loadevents.engine.runs.loads.Use;
import org.loadevents.engine.runs.switches.Seconds;

/**
 * Joins machines that are parts of one: a furnace's igniter and its fan, a gas dryer's drum and its igniter. A part runs
 * nearly only with the whole, and at the same point of its use each time. Two things that a person uses together do not
 * keep time so well.
 */
public final class Companions {
    private static final int FEWEST_USES = 3;

    /** The share of a part's uses that must be at their point, and of the whole's uses that must have the part. */
    private static final double OF_PART = 0.6;

    private static final double OF_WHOLE = 0.4;

    /** If no more than this share of its uses lie elsewhere, those are uses in which the rest was missed. */
    private static final double STRAYS = 0.1;

    /** A part lies no further than this from the whole. */
    private static final double REACH_SECONDS = 45 * Seconds.PER_MINUTE;

    /** It keeps its time from the whole's start, or from its end, within so many seconds and this share of that time. */
    private static final double SLACK_SECONDS = 15;

    private static final double SLACK_SHARE = 0.04;

    /** A part whose time varies must nearly always lie inside the whole, and the whole be on for little of the time. */
    private static final double INSIDE = 0.8;

    private static final double RARELY_ON = 0.1;

    /** A use of a part beside the nearest use of a whole, with the seconds between their starts and between their ends. */
    private record Meeting(Use part, int whole, double afterStart, double afterEnd) {
        boolean isInside() {
            return afterStart >= -SLACK_SECONDS && afterEnd <= SLACK_SECONDS;
        }
    }

    private Companions() {}

    /** Each machine is tried as a part of those with more energy. Of a part, the uses that lie elsewhere stay apart. */
    public static List<Machine> joined(List<Machine> machines) {
        List<Machine> all = new ArrayList<>();
        for (Machine machine : machines.stream()
                .sorted(Comparator.comparingDouble(Machine::energyWh).reversed())
                .toList()) {
            List<Use> rest = machine.uses();
            for (int i = 0; i < all.size() && rest.size() == machine.uses().size(); i++) {
                List<Meeting> meetings = meetings(all.get(i), machine);
                if (!meetings.isEmpty()) {
                    all.set(i, joined(all.get(i), meetings));
                    Set<Use> moved = meetings.stream().map(Meeting::part).collect(Collectors.toSet());
                    rest = rest.stream().filter(use -> !moved.contains(use)).toList();
                    if (rest.size() <= STRAYS * machine.uses().size()) {
                        all.set(i, all.get(i).with(rest));
                        rest = List.of();
                    }
                }
            }
            if (!rest.isEmpty()) {
                all.add(new Machine(machine.behaviour(), rest));
            }
        }
        return all;
    }

    private static Machine joined(Machine whole, List<Meeting> meetings) {
        List<Use> uses = new ArrayList<>(whole.uses());
        meetings.forEach(
                meeting -> uses.set(meeting.whole, uses.get(meeting.whole).with(meeting.part.runs())));
        return new Machine(whole.behaviour(), uses);
    }

    /** Where one machine runs as a part of another; nowhere if it is no part of it. */
    private static List<Meeting> meetings(Machine whole, Machine part) {
        if (part.behaviour() == Behaviour.RHYTHM
                || Math.min(whole.uses().size(), part.uses().size()) < FEWEST_USES) {
            return List.of();
        }
        long[] starts = whole.uses().stream().mapToLong(Use::startMicros).toArray();
        long[] ends = whole.uses().stream().mapToLong(Use::endMicros).toArray();
        List<Meeting> near = part.uses().stream()
                .flatMap(use -> nearest(use, starts, ends).stream())
                .toList();
        if (near.isEmpty()) {
            return List.of();
        }
        double onShare = whole.uses().stream().mapToDouble(Use::seconds).sum()
                / Seconds.between(starts[0], ends[ends.length - 1]);
        List<Meeting> inside = near.stream().filter(Meeting::isInside).toList();
        return Stream.of(
                        inTime(near, Meeting::afterStart),
                        inTime(near, Meeting::afterEnd),
                        onShare <= RARELY_ON
                                        && inside.size() >= INSIDE * part.uses().size()
                                ? inside
                                : List.<Meeting>of())
                .filter(some -> some.size() >= OF_PART * part.uses().size())
                .filter(some -> some.stream().map(Meeting::whole).distinct().count()
                        >= Math.max(FEWEST_USES, OF_WHOLE * starts.length))
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private static Optional<Meeting> nearest(Use part, long[] starts, long[] ends) {
        long start = part.startMicros();
        long end = part.endMicros();
        int found = Arrays.binarySearch(starts, start);
        int next = found >= 0 ? found + 1 : -found - 1;
        double sinceLast = next > 0 ? Seconds.between(ends[next - 1], start) : Double.POSITIVE_INFINITY;
        double untilNext = next < starts.length ? Seconds.between(end, starts[next]) : Double.POSITIVE_INFINITY;
        int whole = sinceLast <= untilNext ? next - 1 : next;
        return Math.min(sinceLast, untilNext) > REACH_SECONDS
                ? Optional.empty()
                : Optional.of(new Meeting(
                        part, whole, Seconds.between(starts[whole], start), Seconds.between(ends[whole], end)));
    }

    private static List<Meeting> inTime(List<Meeting> meetings, ToDoubleFunction<Meeting> offset) {
        double usual = Sorted.of(meetings, offset).median();
        double slack = SLACK_SECONDS + SLACK_SHARE * Math.abs(usual);
        return meetings.stream()
                .filter(meeting -> Math.abs(offset.applyAsDouble(meeting) - usual) <= slack)
                .toList();
    }
}
