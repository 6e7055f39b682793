package org.loadevents.tables.cleaning;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.storage.RowStore;
import org.loadevents.tables.storage.Spill;
import org.loadevents.tables.time.ClockChanges;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;
import org.loadevents.tables.time.TimeReader;
import org.loadevents.tables.time.TimeScale;

/**
 * Collects the rows of one series as they come, in any order and with no object for each. Power is in the column's own
 * unit, and NaN where it is missing; reactive power is ignored if the channel has none. Not thread-safe.
 */
public final class MeterRows {
    /** Offsets from UTC change on a quarter of an hour, so one zone for each is enough. */
    private static final long ZONE_SPAN = 15 * Micros.MINUTE;

    private static final int MOST_STEPS_BACK_KEPT = 1000;
    private static final int BLOCKS_SAMPLED = 11;
    private static final int TIMES_SAMPLED = 101;

    private final String name;
    private final Layout layout;
    private final Channel channel;
    private final NavigableMap<Long, ZoneId> zones = new TreeMap<>();
    private final List<StepBack> stepsBack = new ArrayList<>();
    private RowStore store;
    private @Nullable ZoneId lastZone;
    private long zoneSpanStart = Long.MIN_VALUE;
    private long size;
    private long withoutTime;
    private long back;
    private long forward;
    private double lastTime = Double.NaN;
    private double firstTime;
    private double longestStep;
    private double widestStep;

    /** Where the time of a row is before that of the row above it. */
    record StepBack(double from, double to) {}

    /** Rows that have a temporary file to themselves, if they come to need one. */
    public MeterRows(String name, Layout layout, Channel channel) {
        this(name, layout, channel, new Spill());
    }

    public MeterRows(String name, Layout layout, Channel channel, Spill spill) {
        this.name = name;
        this.layout = layout;
        this.channel = channel;
        this.store = new RowStore(spill, channel.reactive() != Layout.ABSENT);
    }

    public String name() {
        return name;
    }

    /** How many rows with a time have been added. */
    public long size() {
        return size;
    }

    /** Adds a row of a table that has no time column. */
    public void add(double p, double q) {
        add((double) size, p, q);
    }

    /** Adds a row whose time is a number. An epoch time in nanoseconds loses less than a microsecond as a double. */
    public void add(double time, double p, double q) {
        if (!Double.isFinite(time)) {
            addWithoutTime();
            return;
        }
        double step = time - lastTime;
        widestStep = Math.abs(step) > widestStep ? Math.abs(step) : widestStep;
        if (step > 0) {
            forward++;
            longestStep = step > longestStep ? step : longestStep;
        } else if (step < 0 && ++back <= MOST_STEPS_BACK_KEPT) {
            stepsBack.add(new StepBack(lastTime, time));
        }
        firstTime = size == 0 ? time : firstTime;
        lastTime = time;
        size++;
        store.add(time, p, q);
    }

    public void add(LocalDateTime time, double p, double q) {
        addDateTime(Micros.of(time), null, p, q);
    }

    public void add(ZonedDateTime time, double p, double q) {
        addDateTime(Micros.of(time), time.getZone(), p, q);
    }

    /** Adds a row at so many microseconds from 1970: an instant in a zone or, with no zone, on the local clock. */
    public void addDateTime(long micros, @Nullable ZoneId zone, double p, double q) {
        if (zone != null && (micros < zoneSpanStart || micros >= zoneSpanStart + ZONE_SPAN)) {
            noteZone(micros, zone);
        }
        add((double) micros, p, q);
    }

    /** Counts a row whose time is missing. */
    public void addWithoutTime() {
        withoutTime++;
    }

    /**
     * Whether a time turns round and goes back to the first row's, after all rows ran one way. The hour that summer time
     * repeats does not count, and neither does the return from a stray row far from the rest.
     */
    public boolean returnsToStart(double time) {
        double span = lastTime - firstTime;
        if ((time - lastTime) * span >= 0
                || Math.min(back, forward) > 0
                || widestStep > Math.abs(span) / 3
                || Math.abs(time - firstTime) > 3 * (Math.abs(span) - widestStep) / size) {
            return false;
        }
        return layout.timeKind() != TimeAxis.Kind.LOCAL
                || Math.abs(span) > Micros.HOUR
                || !ClockChanges.isMovedAt((long) time, null, false);
    }

    /** Whether the first rows have the readings that another series has at the same times, as a second download has. */
    public boolean repeats(MeterRows other) {
        if (size == 0 || other.size == 0) {
            return false;
        }
        RowStore.Block theirs = other.store.block(0);
        RowStore.Block own = store.block(0);
        Map<Double, Double> readings = new HashMap<>();
        IntStream.range(0, theirs.size()).forEach(row -> readings.put(theirs.times()[row], theirs.active()[row]));
        int[] shared = IntStream.range(0, own.size())
                .filter(row -> readings.containsKey(own.times()[row]))
                .toArray();
        return shared.length > 0
                && Arrays.stream(shared)
                        .allMatch(row -> Objects.equals(readings.get(own.times()[row]), own.active()[row]));
    }

    /** The share of the time from the earliest end to the latest that both this series and another cover. */
    public double overlapWith(MeterRows other) {
        double[] own = {Math.min(firstTime, lastTime), Math.max(firstTime, lastTime)};
        double[] theirs = {Math.min(other.firstTime, other.lastTime), Math.max(other.firstTime, other.lastTime)};
        return (Math.min(own[1], theirs[1]) - Math.max(own[0], theirs[0]))
                / (Math.max(own[1], theirs[1]) - Math.min(own[0], theirs[0]));
    }

    /** Whether the rows of another series can be added to these as they are. */
    public boolean isLike(MeterRows other) {
        return layout.timeKind() == other.layout.timeKind()
                && channel.unit() == other.channel.unit()
                && store.hasReactive() == other.store.hasReactive();
    }

    /** Adds the rows of a later part of the same series, which are in the same unit. */
    public void addAll(MeterRows later) {
        later.zones.forEach(zones::putIfAbsent);
        withoutTime += later.withoutTime;
        copyFrom(later.store, time -> time);
    }

    /** Puts the dates right that a reader gave, once it has read every row of the table. */
    public void correctDates(TimeReader reader) {
        if (!reader.correctsDates()) {
            return;
        }
        TimeAxis asRead = TimeAxis.ofDateTimes(TimeAxis.Kind.ZONED, new TreeMap<>(zones));
        boolean zoned = !zones.isEmpty();
        RowStore read = store;
        store = read.emptyCopy();
        zones.clear();
        stepsBack.clear();
        size = 0;
        back = 0;
        forward = 0;
        longestStep = 0;
        widestStep = 0;
        lastTime = Double.NaN;
        copyFrom(read, time -> {
            ZoneId zone = zoned ? asRead.zoneAt((long) time) : null;
            long corrected = reader.corrected((long) time, zone);
            if (zone != null) {
                noteZone(corrected, zone);
            }
            return (double) corrected;
        });
    }

    /** Moves the rows that are still in memory to the temporary file's share of it. */
    public void release() {
        store.release();
    }

    /** The rows, in the order in which they were added. */
    public RowStore store() {
        return store;
    }

    /** Makes the signal of a meter that has only these rows; see {@link RawMeter#clean}. */
    public Meter clean(InputSettings settings, Work work) {
        return new RawMeter(name, List.of(new RawMeter.Part(this, 1, false)), settings, null).clean(work);
    }

    /** What the times mean, as far as the rows so far show it. */
    public TimeAxis axis(InputSettings settings) {
        Double interval = settings.intervalSeconds();
        return switch (layout.timeKind()) {
            case ROW -> TimeAxis.ofRows(interval == null ? 1 : interval);
            case LOCAL, ZONED -> TimeAxis.ofDateTimes(layout.timeKind(), zones());
            case NUMBER -> numberAxis(settings.timeScale()).in(settings.zone());
        };
    }

    Channel channel() {
        return channel;
    }

    NavigableMap<Long, ZoneId> zones() {
        return new TreeMap<>(zones);
    }

    int zoneCount() {
        return zones.size();
    }

    long withoutTime() {
        return withoutTime;
    }

    boolean isNewestFirst() {
        return back > forward;
    }

    long stepsBack() {
        return back;
    }

    long stepsForward() {
        return forward;
    }

    double longestStep() {
        return longestStep;
    }

    /** Whether the steps back in time are few, and all pass a test. */
    boolean stepsBackOnly(Predicate<StepBack> test) {
        return back <= MOST_STEPS_BACK_KEPT && stepsBack.stream().allMatch(test);
    }

    /** While rows are in order, only a change of the zone is worth keeping. */
    private void noteZone(long micros, ZoneId zone) {
        zoneSpanStart = Math.floorDiv(micros, ZONE_SPAN) * ZONE_SPAN;
        if (back > 0 || micros < lastTime || zones.isEmpty() || !zone.equals(lastZone)) {
            zones.putIfAbsent(zoneSpanStart, zone);
        }
        lastZone = zone;
    }

    private void copyFrom(RowStore rows, DoubleUnaryOperator time) {
        for (int index = 0; index < rows.blocks(); index++) {
            RowStore.Block block = rows.block(index);
            for (int row = 0; row < block.size(); row++) {
                add(time.applyAsDouble(block.times()[row]), block.active()[row], block.reactiveAt(row));
            }
        }
        store.release();
    }

    private TimeAxis numberAxis(@Nullable TimeScale stated) {
        double[] sample = sortedSampleOfTimes();
        int count = sample.length;
        // The upper quartile, because a clock that was not yet set gives small numbers.
        double typical = count == 0 ? 0 : sample[(count - 1) * 3 / 4];
        if (stated != null) {
            return TimeAxis.ofNumbers(stated, typical);
        }
        TimeScale named = new ColumnName(layout.columns().get(layout.time()).name()).timeScale();
        if (named != null && typical * named.micros() < 1e17) {
            return TimeAxis.ofNumbers(named, typical);
        }
        // Spreadsheet days have more than 20 rows to each; as seconds, that would be above 20 Hz.
        boolean days = TimeScale.canBeSpreadsheetDay(typical)
                && TimeScale.canBeSpreadsheetDay(sample[count / 4])
                && (typical - sample[count / 4]) * 2 < store.size() / 20.0;
        return TimeAxis.ofNumbers(days ? TimeScale.DAYS : TimeScale.ofEpochTime(typical), typical);
    }

    private double[] sortedSampleOfTimes() {
        int blocks = Math.min(store.blocks(), BLOCKS_SAMPLED);
        long stride =
                1 + Math.min(store.size(), (long) blocks * store.size() / Math.max(1, store.blocks())) / TIMES_SAMPLED;
        DoubleStream.Builder sample = DoubleStream.builder();
        for (int i = 0; i < blocks; i++) {
            double[] times =
                    store.block((int) ((long) i * store.blocks() / blocks)).times();
            for (long row = 0; row < times.length; row += stride) {
                sample.add(times[(int) row]);
            }
        }
        return sample.build().sorted().toArray();
    }
}
