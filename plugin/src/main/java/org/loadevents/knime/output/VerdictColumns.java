package org.loadevents.knime.output;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.event.Rejection;
import org.loadevents.engine.event.Verdict;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Sourced;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;

/** The columns and ports in which the two filters report. */
public final class VerdictColumns {
    /** Missing for an event that was kept. */
    public static final OutputColumn<Verdict> REASON = OutputColumn.text("reason", verdict -> {
        Rejection rejection = verdict.rejection();
        return rejection == null ? null : rejection.explanation();
    });

    /** The columns of a segment of fluctuation. */
    public static final List<OutputColumn<Interval>> SEGMENT = List.of(
            OutputColumn.time(EventTable.START.name(), Interval::startMicros),
            OutputColumn.time(EventTable.END.name(), Interval::endMicros),
            OutputColumn.number(EventTable.DURATION.name(), Interval::durationSeconds));

    private VerdictColumns() {}

    /** The rows that were kept, with their RowIDs. */
    public static <R> Output<R> kept(
            TableColumns<Sourced<Verdict>> events, Function<R, List<Sourced<Verdict>>> verdicts) {
        return events.keyedBy(Sourced::row).of(verdicts.andThen(all -> only(true, all)));
    }

    /** The rows that were removed, with their RowIDs and the reason. */
    public static <R> Output<R> removed(
            TableColumns<Sourced<Verdict>> events, Function<R, List<Sourced<Verdict>>> verdicts) {
        return events.keyedBy(Sourced::row)
                .with(REASON.from(Sourced::value))
                .of(verdicts.andThen(all -> only(false, all)));
    }

    /** Reads verdicts back. A row with no reason that we know counts as kept. */
    public static List<Verdict> read(List<Sourced<Event>> rows, EventInput input) {
        int reason = input.column(REASON);
        Map<String, Rejection> rejections =
                Stream.of(Rejection.values()).collect(Collectors.toMap(Rejection::explanation, Function.identity()));
        return rows.stream()
                .map(row -> new Verdict(row.value(), rejections.get(row.text(reason))))
                .toList();
    }

    private static List<Sourced<Verdict>> only(boolean kept, List<Sourced<Verdict>> verdicts) {
        return verdicts.stream().filter(row -> row.value().isKept() == kept).toList();
    }
}
