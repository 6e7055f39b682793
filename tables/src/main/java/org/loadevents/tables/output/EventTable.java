package org.loadevents.tables.output;

import java.util.List;
import java.util.Locale;
import org.loadevents.engine.event.Event;
import org.loadevents.tables.columns.Layout;

/** The one layout of events, between all nodes and from the command line. */
public final class EventTable {
    /** The name of the first column, which a table has only if its signal {@link Layout#hasMeters}. */
    public static final String METER = "meter";

    public static final OutputColumn<Event> START = OutputColumn.time("start", Event::startMicros);
    public static final OutputColumn<Event> END = OutputColumn.time("end", Event::endMicros);
    public static final OutputColumn<Event> DURATION = OutputColumn.number("duration_s", Event::durationSeconds);
    public static final OutputColumn<Event> DELTA_P = OutputColumn.number("delta_p", Event::deltaP);
    public static final OutputColumn<Event> DELTA_Q = OutputColumn.number("delta_q", Event::deltaQ);
    public static final OutputColumn<Event> RANGE_P = OutputColumn.number("range_p", Event::rangeP);
    public static final OutputColumn<Event> KIND = OutputColumn.text("kind", event -> textOf(event.kind()));
    public static final OutputColumn<Event> WINDOW = OutputColumn.number("window_s", Event::windowSeconds);
    public static final OutputColumn<Event> MOTIF =
            OutputColumn.integer("motif", event -> event.hasMotif() ? event.motif() : null);

    /** The columns after {@link #METER}, in order. */
    public static final List<OutputColumn<Event>> COLUMNS =
            List.of(START, END, DURATION, DELTA_P, DELTA_Q, RANGE_P, KIND, WINDOW, MOTIF);

    private EventTable() {}

    /** Reads a cell of the column {@link #KIND}. Whatever is not "step" is long. */
    public static Event.Kind kindOf(String cell) {
        return cell.strip().equalsIgnoreCase(textOf(Event.Kind.STEP)) ? Event.Kind.STEP : Event.Kind.LONG;
    }

    private static String textOf(Event.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
