package org.loadevents.tables.cleaning;

import static org.loadevents.tables.message.Message.count;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/** Puts the rows of each day in the order in which they were measured. */
final class TimeOrder {
    private static final int FEWEST_ROWS_A_MINUTE = 6;
    private static final String SEVERAL_METERS = "If they are of several meters, choose the meter column with {}.";

    private final MeterRows source;
    private final TimeAxis rawAxis;
    private final SummerTime summerTime;
    private final Tally repeated = new Tally();
    private final Tally late = new Tally();
    private TimeAxis axis;
    private int zonesInAxis;
    private long lastTime = Long.MIN_VALUE;
    private long differing;
    private int rowsAMinute;

    TimeOrder(MeterRows source, TimeAxis rawAxis, @Nullable ZoneId zone) {
        this.source = source;
        this.rawAxis = rawAxis;
        this.summerTime = new SummerTime(zone);
        this.axis = rawAxis;
        this.zonesInAxis = source.zoneCount();
    }

    /** The axis, with the clock changes and zones that have been found so far. */
    TimeAxis axis() {
        if (source.zoneCount() != zonesInAxis) {
            axis = TimeAxis.ofDateTimes(rawAxis.kind(), source.zones());
            zonesInAxis = source.zoneCount();
        }
        return axis.with(summerTime.changes());
    }

    /** Takes the next rows as they were written. */
    void restore(RawSamples rows) {
        if (rows.size == 0) {
            return;
        }
        if (source.isNewestFirst()) {
            rows.reverse();
        }
        boolean steady = isSteady(rows);
        // In shuffled rows, a jump says nothing about the clock until they are sorted.
        if (!steady && rows.count(row -> rows.step(row) < 0) > 2 + rows.size / 10) {
            rows.sort();
        }
        if (rawAxis.isWallClock()) {
            summerTime.undo(rows, steady);
        }
        if (!steady) {
            if (rows.count(row -> rows.step(row) < 0) > 0) {
                rows.sort();
            }
            spreadOverMinutes(rows);
            dropDuplicates(rows);
        }
        dropLate(rows);
        lastTime = rows.size == 0 ? lastTime : rows.micros[rows.size - 1];
    }

    void report(Findings findings) {
        TimeAxis shown = axis();
        List<Long> moments = summerTime.changes().moments();
        findings.report(
                Count.CLOCK_CHANGES,
                moments.size(),
                () -> Message.of(
                                "Took %s of the clock by an hour for summer time, the first to %s, and joined the rows there.",
                                count(moments.size(), "jump"),
                                shown.timeAt(moments.get(0)).text())
                        .withRemedy("If the clock has no summer time, set {} to UTC.", InputOption.ZONE));
        boolean reversed = source.isNewestFirst();
        if (reversed) {
            findings.count(Count.OUT_OF_ORDER, source.stepsBack());
        }
        long back = (reversed ? source.stepsForward() : source.stepsBack()) - summerTime.timesBack();
        findings.report(
                Count.OUT_OF_ORDER,
                back - late.count(),
                () -> Message.of("Sorted the rows by time, which went back at %s.", count(back, "row"))
                        .withRemedy(SEVERAL_METERS, InputOption.METER));
        findings.report(
                Count.OUT_OF_ORDER,
                late.count(),
                () -> Message.of(
                        "Dropped %s that came after later ones had been analysed; the first is at %s.",
                        count(late.count(), "row"), late.first(shown)));
        if (rowsAMinute > 0) {
            findings.warn(Message.of(
                            "The times have no seconds, so the rows of each minute, usually %d, were spread over it.",
                            rowsAMinute)
                    .withRemedy(SEVERAL_METERS, InputOption.METER));
        }
        findings.report(
                Count.DUPLICATES,
                repeated.count(),
                () -> differing == 0
                        ? Message.of(
                                "Dropped %s with a repeated time, the first at %s.",
                                count(repeated.count(), "row"), repeated.first(shown))
                        : Message.of(
                                        "Averaged the readings that share a time: %s, %,d with another value; the first at %s.",
                                        count(repeated.count(), "repeated row"), differing, repeated.first(shown))
                                .withRemedy(SEVERAL_METERS, InputOption.METER));
    }

    /** Whether each row is later than the one above it, and by less than a change of the clock would make it. */
    private static boolean isSteady(RawSamples rows) {
        long[] times = rows.micros;
        for (int row = 1; row < rows.size; row++) {
            long step = times[row] - times[row - 1];
            if (step <= 0 || step >= SummerTime.SMALLEST_JUMP) {
                return false;
            }
        }
        return true;
    }

    /** Only a recording that is followed live has such rows. */
    private void dropLate(RawSamples rows) {
        if (rows.micros[0] < lastTime) {
            for (int row = 0; row < rows.size && rows.micros[row] < lastTime; row++) {
                late.add(rows.micros[row]);
            }
            rows.removeIf(row -> rows.micros[row] < lastTime);
        }
    }

    /** A spreadsheet saves times as it shows them, which is without their seconds. */
    private void spreadOverMinutes(RawSamples rows) {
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
        int usual = sizes.length < 2 ? rowsAMinute : sizes[sizes.length / 2];
        if (usual < FEWEST_ROWS_A_MINUTE || (sizes.length > 1 && rows.typicalStep() != Micros.MINUTE)) {
            return;
        }
        rowsAMinute = usual;
        for (int minute = 0; minute + 1 < starts.length; minute++) {
            int size = starts[minute + 1] - starts[minute];
            int places = Math.max(size, usual);
            // The first minute of a recording lacks its beginning.
            int first = minute == 0 && lastTime == Long.MIN_VALUE ? places - size : 0;
            for (int i = 0; i < size; i++) {
                times[starts[minute] + i] += (first + i) * Micros.MINUTE / places;
            }
        }
    }

    private void dropDuplicates(RawSamples rows) {
        double[] watts = rows.watts;
        for (int row = 1; row < rows.size; row++) {
            if (rows.step(row) == 0) {
                repeated.add(rows.micros[row]);
            }
        }
        int others = rows.count(row -> rows.step(row) == 0 && Math.abs(watts[row] - watts[row - 1]) > 0);
        differing += others;
        if (others == 0) {
            rows.removeIf(row -> row > 0 && rows.step(row) == 0 && Double.compare(watts[row], watts[row - 1]) == 0);
        }
    }
}
