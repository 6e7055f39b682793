package org.loadevents.charts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.event.Interval;
import org.loadevents.tables.time.Time;

/** The part of a recording that the user asked for, in the user's kind of time. Null leaves an end open. */
record TimeRange(@Nullable Time from, @Nullable Time to) {
    static final TimeRange ALL = new TimeRange(null, null);

    /** The part of a meter's recording that lies in the range; or, if none does, the range. It is never an instant. */
    Interval of(ChartedMeter meter) {
        Interval extent = Spans.extent(meter.signal());
        if (meter.signal().size() == 0) {
            return extent;
        }
        long start = start(meter);
        long end = end(meter);
        long interval = meter.signal().intervalMicros();
        if (start >= extent.endMicros()) {
            return new Interval(start, to == null ? start + interval : Math.max(end, start + interval));
        }
        if (end <= extent.startMicros()) {
            return new Interval(from == null ? end - interval : Math.min(start, end - interval), end);
        }
        return new Interval(Math.max(start, extent.startMicros()), Math.min(end, extent.endMicros()));
    }

    void requireSamples(List<ChartedMeter> meters) {
        List<ChartedMeter> recorded =
                meters.stream().filter(meter -> meter.signal().size() > 0).toList();
        if (from != null && to != null && recorded.stream().anyMatch(meter -> end(meter) <= start(meter))) {
            throw new ChartException("The time range ends at " + to.text() + ", which is not after its start at "
                    + from.text() + ". Choose a later end.");
        }
        if (!recorded.isEmpty() && recorded.stream().noneMatch(this::overlaps)) {
            ChartedMeter first = recorded.get(0);
            throw new ChartException("The time range lies outside the recording, which runs from "
                    + first.clock().text(Spans.extent(first.signal())) + ". Choose a range within it.");
        }
    }

    private boolean overlaps(ChartedMeter meter) {
        Interval extent = Spans.extent(meter.signal());
        return start(meter) < extent.endMicros() && end(meter) > extent.startMicros();
    }

    private long start(ChartedMeter meter) {
        return from == null ? Long.MIN_VALUE : meter.clock().axis().microsOf(from);
    }

    private long end(ChartedMeter meter) {
        return to == null ? Long.MAX_VALUE : meter.clock().axis().microsOf(to);
    }
}
