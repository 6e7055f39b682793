package org.loadevents.knime.execution;

/** The words for ports that several nodes have. */
public final class Ports {
    /** The name of every node's first input. */
    public static final String SIGNAL = "Signal";

    /** The signal of a node that starts from it alone. */
    public static final String ANY_SIGNAL = """
            Power readings, ideally about one a second: a time column (Date&amp;Time, a number, text, or none for \
            the row order), active power, and optionally reactive power and a column that tells meters apart. Rows \
            may be unsorted, repeated or missing; the node's warning says what it dropped, bridged or assumed.""";

    /** The signal of a node that also takes events. */
    public static final String SAME_SIGNAL = """
            The power readings in which the events were found. Signal settings that are left on Automatic follow \
            the node that made the events.""";

    /** The segments of fluctuation. */
    public static final String FLUCTUATION = """
            The <tt>start</tt>, <tt>end</tt> and <tt>duration_s</tt> of each segment in which the power wanders, \
            as it does while a computer or television is on. Small events are less certain there.""";

    private static final String ANY_EVENTS = """
            Only the columns <tt>start</tt> and <tt>end</tt> are needed, and <tt>meter</tt> if there are several; \
            the rows may be filtered or in any order.""";

    private static final String EVENT_COLUMNS = """
            The columns are <tt>meter</tt> (if there are several), <tt>start</tt> and <tt>end</tt> in the signal's \
            type of time, <tt>duration_s</tt>, the changes of active and reactive power <tt>delta_p</tt> (W, \
            positive for switching on) and <tt>delta_q</tt> (var), the highest less the lowest power \
            <tt>range_p</tt> (W), <tt>kind</tt> (<i>step</i> if sudden, otherwise <i>long</i>), the length of the \
            window that saw it <tt>window_s</tt>, and <tt>motif</tt>, the number of its recurring pattern, if it \
            has one.""";

    private Ports() {}

    /** An input of events: where they come from, and what they need. */
    public static String eventsIn(String source) {
        return source + " " + ANY_EVENTS;
    }

    /** An output in the layout of the event table: which events, and their columns. */
    public static String eventsOut(String content) {
        return content + " " + EVENT_COLUMNS;
    }
}
