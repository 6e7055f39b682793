package org.loadevents.tables.cleaning;

import static org.loadevents.tables.message.Message.count;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.ClockChanges;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/** Puts rows in the order in which they were measured, and drops those whose time cannot be right. */
final class TimeOrder {
    /** Rows that are farther apart belong to different recordings, or to a clock that was wrong. */
    private static final long FAR = 180 * Micros.DAY;

    /** Clocks that were not yet set start in 1900, 1970, 1980, 2000 or 2001. */
    private static final long AFTER_UNSET_CLOCKS = Micros.of(LocalDateTime.of(2001, 7, 1, 0, 0));

    private static final int MOST_STRAYS_TOGETHER = 100;
    private static final int FEWEST_ROWS_A_MINUTE = 6;

    private static final String SEVERAL_METERS = "If they are of several meters, choose the meter column with {}.";

    private final RawSamples rows;
    private final Findings findings;

    TimeOrder(RawSamples rows, Findings findings) {
        this.rows = rows;
        this.findings = findings;
    }

    /** Gives the axis with the clock changes that were found. */
    TimeAxis restore(TimeAxis rawAxis, @Nullable ZoneId zone) {
        int back = rows.count(row -> rows.step(row) < 0);
        if (back > 0 && back > rows.count(row -> rows.step(row) > 0)) {
            rows.reverse();
            findings.count(Count.OUT_OF_ORDER, back);
            back = rows.count(row -> rows.step(row) < 0);
        }
        // In shuffled rows, a jump says nothing about the clock until they are sorted.
        boolean shuffled = back > 2 + rows.size / 10;
        if (shuffled) {
            sort();
        }
        TimeAxis axis = rawAxis.isWallClock() ? undoClockChanges(rawAxis, zone) : rawAxis;
        if (back > 0) {
            sort();
        }
        dropStrays(axis);
        spreadOverMinutes();
        dropDuplicates(axis);
        return axis;
    }

    private TimeAxis undoClockChanges(TimeAxis rawAxis, @Nullable ZoneId zone) {
        RepeatedHours.separate(rows, zone);
        ClockChanges changes = ClockChanges.undo(rows, zone);
        TimeAxis axis = rawAxis.with(changes);
        int number = changes.moments().size();
        findings.report(
                Count.CLOCK_CHANGES,
                number,
                () -> Message.of(
                                "Took %s of the clock by an hour for summer time, the first to %s, and joined the rows there.",
                                count(number, "jump"),
                                axis.timeAt(changes.moments().get(0)).text())
                        .withRemedy("If the clock has no summer time, set {} to UTC.", InputOption.ZONE));
        return axis;
    }

    private void sort() {
        int back = rows.count(row -> rows.step(row) < 0);
        if (back > 0) {
            rows.sort();
        }
        findings.report(
                Count.OUT_OF_ORDER,
                back,
                () -> Message.of("Sorted the rows by time, which went back at %s.", count(back, "row"))
                        .withRemedy(SEVERAL_METERS, InputOption.METER));
    }

    private void dropStrays(TimeAxis axis) {
        BitSet strays = new BitSet();
        boolean unset = false;
        // From the latest group of rows to the earliest, because an unset clock is known by a set one after it.
        int end = rows.size;
        for (int start = rows.size - 1; start >= 0; start--) {
            if (start == 0 || rows.step(start) > FAR) {
                boolean early = rows.micros[end - 1] < AFTER_UNSET_CLOCKS;
                int members = end - start;
                if ((early && unset) || members <= Math.min(MOST_STRAYS_TOGETHER, (rows.size + 6) / 10)) {
                    strays.set(start, end);
                } else {
                    unset |= !early;
                }
                end = start;
            }
        }
        if (!strays.isEmpty() && strays.cardinality() < rows.size) {
            String example = axis.timeAt(rows.micros[strays.nextSetBit(0)]).text();
            int dropped = rows.removeIf(strays::get);
            findings.report(
                    Count.STRAY_TIMES,
                    dropped,
                    () -> Message.of(
                            "Dropped %s far in time from the rest, such as %s: the clock was wrong or not yet set.",
                            count(dropped, "row"), example));
        }
    }

    /** A spreadsheet saves times as it shows them, which is without their seconds. */
    private void spreadOverMinutes() {
        long[] times = rows.micros;
        if (IntStream.range(0, rows.size).anyMatch(row -> times[row] % Micros.MINUTE != 0)) {
            return;
        }
        int[] starts = IntStream.rangeClosed(0, rows.size)
                .filter(row -> row == 0 || row == rows.size || rows.step(row) > 0)
                .toArray();
        int[] sizes = IntStream.range(1, starts.length)
                .map(i -> starts[i] - starts[i - 1])
                .sorted()
                .toArray();
        if (sizes.length < 2 || sizes[sizes.length / 2] < FEWEST_ROWS_A_MINUTE || rows.typicalStep() != Micros.MINUTE) {
            return;
        }
        for (int minute = 0; minute + 1 < starts.length; minute++) {
            int size = starts[minute + 1] - starts[minute];
            int places = Math.max(size, sizes[sizes.length / 2]);
            // The first minute of a recording lacks its beginning.
            int first = minute == 0 ? places - size : 0;
            for (int i = 0; i < size; i++) {
                times[starts[minute] + i] += (first + i) * Micros.MINUTE / places;
            }
        }
        findings.warn(Message.of(
                        "The times have no seconds, so the rows of each minute, usually %d, were spread over it.",
                        sizes[sizes.length / 2])
                .withRemedy(SEVERAL_METERS, InputOption.METER));
    }

    private void dropDuplicates(TimeAxis axis) {
        double[] watts = rows.watts;
        int repeated = rows.count(row -> rows.step(row) == 0);
        if (repeated == 0) {
            return;
        }
        int differing = rows.count(row -> rows.step(row) == 0 && Math.abs(watts[row] - watts[row - 1]) > 0);
        int first = 1;
        while (rows.step(first) != 0) {
            first++;
        }
        String example = axis.timeAt(rows.micros[first]).text();
        findings.count(Count.DUPLICATES, repeated);
        if (differing == 0) {
            rows.removeIf(row -> row > 0 && rows.step(row) == 0 && Double.compare(watts[row], watts[row - 1]) == 0);
            findings.warn(
                    Message.of("Dropped %s with a repeated time, the first at %s.", count(repeated, "row"), example));
        } else {
            findings.warn(Message.of(
                            "Averaged the readings that share a time: %s, %,d with another value; the first at %s.",
                            count(repeated, "repeated row"), differing, example)
                    .withRemedy(SEVERAL_METERS, InputOption.METER));
        }
    }
}
