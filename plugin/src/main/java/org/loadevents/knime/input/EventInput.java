package org.loadevents.knime.input;

import static org.loadevents.tables.message.Message.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.signal.Signal;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.columns.EventLayout;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;

/** An input whose rows are spans of the signal's time. Only a start and an end are needed; the signal gives the rest. */
public final class EventInput {
    /** A file has three decimal places, and other tools round to whole watts. */
    private static final double ROUNDING_WATTS = 1;

    private final int port;
    private final String title;
    private final DataTableSpec spec;
    private final EventLayout layout;

    /** Finds the columns, or throws an {@link InputException}. The title is the port's name. */
    public EventInput(int port, String title, DataTableSpec spec) {
        this.port = port;
        this.title = title;
        this.spec = spec;
        this.layout = EventLayout.guess(Cells.columnsOf(spec));
        if (layout.start() == Layout.ABSENT) {
            throw new InputException(about(Message.of("No column says when each event starts. Name the columns"
                    + " \"start\" and \"end\" with the Column Renamer node.")));
        }
    }

    public int port() {
        return port;
    }

    public DataTableSpec spec() {
        return spec;
    }

    /** Whether a column says when the events end. */
    public boolean hasEnds() {
        return layout.end() != Layout.ABSENT;
    }

    /** The position of the column of this name, or a negative number. */
    public int column(OutputColumn<?> column) {
        return spec.findColumnIndex(column.name());
    }

    /** A message with this input's name in front. */
    public Message about(Message message) {
        return message.about("Input \"" + title + "\"");
    }

    /** One meter's rows as they are, in their order. A row with a start and no end is an instant. */
    public List<Sourced<Interval>> intervals(MeterTask task) {
        List<Sourced<Interval>> intervals = read(task);
        warnOf(
                task,
                intervals.stream().filter(row -> !task.meter().covers(row.value())),
                "The signal has no samples at the time of %s. Check that both tables cover the same time, on the same"
                        + " clock.");
        return intervals;
    }

    /** One meter's rows as events between its samples, in time order. */
    public List<Sourced<Event>> events(MeterTask task) {
        Map<Boolean, List<Sourced<Interval>>> covered = read(task).stream()
                .collect(Collectors.partitioningBy(row -> liesWithinOneStretch(row.value(), task.meter())));
        List<Sourced<Event>> events = covered.getOrDefault(true, List.of()).stream()
                .map(row -> new Sourced<>(measured(row, task), row.row()))
                .sorted(Comparator.comparing(Sourced::value, Event.IN_TIME_ORDER))
                .toList();
        warnOf(
                task,
                covered.getOrDefault(false, List.of()).stream(),
                "Left out %s that the signal does not cover. Connect the signal in which the events were found.");
        warnOf(
                task,
                events.stream().filter(this::misstatesDeltaP),
                "In %s, delta_p is not what this signal shows, so it was measured again. Check that this is the"
                        + " signal in which the events were found, with the same power column and unit.");
        warnOf(
                task,
                events.stream().filter(row -> row.value().durationSeconds() == 0),
                "No change can be measured in %s whose start and end are the same sample. Give each event a \"start\""
                        + " before its change and an \"end\" after it.");
        warnOf(
                task,
                events.stream().filter(this::hasForeignKind),
                "In %s, \"kind\" is neither step nor long, and is taken as long. To keep such a column, rename it.");
        return events;
    }

    String nameOf(int column) {
        return spec.getColumnSpec(column).getName();
    }

    EventLayout layout() {
        return layout;
    }

    private List<Sourced<Interval>> read(MeterTask task) {
        List<Sourced<Interval>> intervals = new ArrayList<>();
        for (EventRow row : task.rowsOf(this)) {
            task.work().checkCancelled();
            intervals.add(new Sourced<>(intervalOf(row, task.meter()), row.row()));
        }
        return intervals;
    }

    private Event measured(Sourced<Interval> given, MeterTask task) {
        task.work().checkCancelled();
        double window = given.number(column(EventTable.WINDOW));
        return task.meter()
                .eventOver(
                        given.value(),
                        EventTable.kindOf(given.text(column(EventTable.KIND))),
                        window > 0 ? window : task.signal().intervalSeconds())
                .withMotif(Math.max(Event.NO_MOTIF, (int) given.number(column(EventTable.MOTIF))));
    }

    private boolean misstatesDeltaP(Sourced<Event> row) {
        return Math.abs(row.value().deltaP() - row.number(layout.deltaP())) > ROUNDING_WATTS;
    }

    private boolean hasForeignKind(Sourced<Event> row) {
        String kind = row.text(column(EventTable.KIND));
        return !kind.isEmpty() && !kind.equalsIgnoreCase(row.value().kind().name());
    }

    private Interval intervalOf(EventRow row, Meter meter) {
        try {
            return meter.intervalOf(row.start(), row.end(), new Sourced<>(row, row.row()).number(layout.deltaP()));
        } catch (InputException e) {
            throw new InputException(about(e.problem()));
        }
    }

    private void warnOf(MeterTask task, Stream<?> rows, String template) {
        long count = rows.count();
        if (count > 0) {
            task.warn(about(Message.of(template, count(count, "row"))));
        }
    }

    private static boolean liesWithinOneStretch(Interval interval, Meter meter) {
        Signal signal = meter.signal();
        return meter.covers(interval)
                && signal.indexAt(interval.endMicros())
                        < signal.stretchOf(signal.indexAt(interval.startMicros()))
                                .to();
    }
}
