package org.loadevents.knime.input;

import static org.loadevents.tables.Message.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.signal.Signal;
import org.loadevents.tables.EventLayout;
import org.loadevents.tables.EventTable;
import org.loadevents.tables.InputException;
import org.loadevents.tables.Layout;
import org.loadevents.tables.Message;
import org.loadevents.tables.Meter;
import org.loadevents.tables.OutputColumn;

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
            throw new InputException(
                    about(
                            Message.of(
                                    "No column says when each event starts. Name the columns \"start\" and \"end\" with the Column Renamer node.")));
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
        List<Sourced<Interval>> intervals = new ArrayList<>();
        for (EventRow row : task.rowsOf(this)) {
            task.work().checkCancelled();
            intervals.add(new Sourced<>(intervalOf(row, task.meter()), row.row()));
        }
        return intervals;
    }

    /** One meter's rows as events between its samples, in time order. */
    public List<Sourced<Event>> events(MeterTask task) {
        List<Sourced<Interval>> intervals = intervals(task);
        int kind = column(EventTable.KIND);
        int window = column(EventTable.WINDOW);
        int motif = column(EventTable.MOTIF);
        List<Sourced<Event>> events = new ArrayList<>();
        int misfits = 0;
        for (Sourced<Interval> given : intervals) {
            task.work().checkCancelled();
            if (liesWithinOneStretch(given.value(), task.meter())) {
                double seconds = given.number(window) > 0
                        ? given.number(window)
                        : task.signal().intervalSeconds();
                Event event = task.meter()
                        .eventOver(given.value(), EventTable.kindOf(given.text(kind)), seconds)
                        .withMotif(Math.max(Event.NO_MOTIF, (int) given.number(motif)));
                misfits += Math.abs(event.deltaP() - given.number(layout.deltaP())) > ROUNDING_WATTS ? 1 : 0;
                events.add(new Sourced<>(event, given.row()));
            }
        }
        warnOf(
                task,
                intervals.size() - events.size(),
                "Left out %s that the signal does not cover. Connect the signal in which the events were found.");
        warnOf(
                task,
                misfits,
                "In %s, delta_p is not what this signal shows, so it was measured again. Check that this is the"
                        + " signal in which the events were found, with the same power column and unit.");
        events.sort(Comparator.comparing(Sourced::value, Event.IN_TIME_ORDER));
        return events;
    }

    String nameOf(int column) {
        return spec.getColumnSpec(column).getName();
    }

    EventLayout layout() {
        return layout;
    }

    private Interval intervalOf(EventRow row, Meter meter) {
        try {
            return meter.intervalOf(row.start(), row.end(), new Sourced<>(row, row.row()).number(layout.deltaP()));
        } catch (InputException e) {
            throw new InputException(about(e.problem()));
        }
    }

    private void warnOf(MeterTask task, int rows, String template) {
        if (rows > 0) {
            task.warn(about(Message.of(template, count(rows, "row"))));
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
