package org.loadevents.tables.cleaning;

import static org.loadevents.tables.message.Message.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.TimeAxis;

/** One pass through the rows of a meter's parts, a day at a time. It puts them in time order, and surveys them. */
final class Pass {
    private final RawMeter meter;
    private final List<Days.Ordered> ordered;
    private final List<Days> days = new ArrayList<>();
    private final List<TimeOrder> orders = new ArrayList<>();
    private final List<Survey> surveys = new ArrayList<>();
    private long rowsTaken;

    /**
     * @param axis what the times mean, before any change of the clock is undone
     * @param dayLength as {@link Days#lengthFor} gives it
     */
    Pass(RawMeter meter, List<Days.Ordered> ordered, TimeAxis axis, long dayLength) {
        this.meter = meter;
        this.ordered = ordered;
        for (int i = 0; i < ordered.size(); i++) {
            MeterRows rows = meter.parts().get(i).rows();
            days.add(new Days(ordered.get(i).stores(), rows.store().hasReactive(), axis, dayLength));
            orders.add(new TimeOrder(rows, axis, meter.settings().zone()));
            surveys.add(new Survey());
        }
    }

    /** A pass through rows that may still grow, and are taken to be in order. */
    static Pass asAdded(RawMeter meter, TimeAxis axis, long dayLength) {
        return new Pass(
                meter,
                meter.parts().stream()
                        .map(part -> new Days.Ordered(List.of(part.rows().store()), 0, 0))
                        .toList(),
                axis,
                dayLength);
    }

    /** The number of the next day that has rows, or {@link Days#NONE}. */
    long nextDay() {
        return days.stream().mapToLong(Days::next).min().orElse(Days.NONE);
    }

    /** The rows of each part on a day, in time order. They are overwritten by the next call. */
    List<RawSamples> take(long day) {
        return inOrder(days.stream().map(part -> part.take(day)).toList());
    }

    /** Puts the next rows of each part in time order. */
    List<RawSamples> inOrder(List<RawSamples> parts) {
        for (int i = 0; i < parts.size(); i++) {
            rowsTaken += parts.get(i).size;
            orders.get(i).restore(parts.get(i));
        }
        return parts;
    }

    /** Counts rows that are in time order towards the {@link #profiles}. */
    List<RawSamples> surveyed(List<RawSamples> parts) {
        for (int i = 0; i < parts.size(); i++) {
            surveys.get(i).add(parts.get(i));
        }
        return parts;
    }

    long rowsTaken() {
        return rowsTaken;
    }

    /** The time from the first surveyed reading to the last. */
    long spanMicros() {
        return surveys.stream().mapToLong(Survey::spanMicros).max().orElse(0);
    }

    /** What kind of series each part is, by the rows surveyed so far. May throw an {@link InputException}. */
    List<Profile> profiles() {
        List<Profile> alone = profiles(false);
        return alone.size() > 1
                        && alone.stream().anyMatch(profile -> profile.source().isCounter())
                ? profiles(true)
                : alone;
    }

    TimeAxis axis() {
        return orders.get(0).axis();
    }

    /** Says what was done to the times of a part. */
    void report(int part, Findings findings) {
        MeterRows rows = meter.parts().get(part).rows();
        findings.count(Count.ROWS, rows.size() + rows.withoutTime());
        findings.report(
                Count.WITHOUT_TIME,
                rows.withoutTime(),
                () -> Message.of("Dropped %s without a time.", count(rows.withoutTime(), "row")));
        orders.get(part).report(findings);
        Days.Ordered order = ordered.get(part);
        findings.report(
                Count.STRAY_TIMES,
                order.strays(),
                () -> Message.of(
                        "Dropped %s far in time from the rest, such as %s: the clock was wrong or not yet set.",
                        count(order.strays(), "row"),
                        axis().timeAt(order.firstStray()).text()));
    }

    private List<Profile> profiles(boolean besideCounter) {
        return IntStream.range(0, surveys.size())
                .mapToObj(i -> Profile.of(
                        surveys.get(i), meter.parts().get(i).rows().channel(), meter.settings(), besideCounter))
                .toList();
    }
}
