package org.loadevents.knime.output;

import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.motif.MinedCandidate;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Sourced;
import org.loadevents.tables.output.OutputColumn;

/** What the table between the Motif Miner and the MDL Selector has beyond the event table. */
public final class MinedColumns {
    private static final String EVIDENCE = "evidence";

    public static final OutputColumn<MinedCandidate> CONTEXT =
            OutputColumn.integer("context_day", MinedCandidate::context);
    public static final OutputColumn<MinedCandidate> ROLE =
            OutputColumn.text("context_role", candidate -> candidate.decidedHere() ? "decided" : EVIDENCE);

    private MinedColumns() {}

    /** Reads candidates back. Those that were never mined share one context, which decides them. */
    public static List<MinedCandidate> read(List<Sourced<Event>> rows, EventInput input) {
        int context = input.column(CONTEXT);
        int role = input.column(ROLE);
        return rows.stream()
                .map(row -> new MinedCandidate(
                        row.value(),
                        Math.max(1, (int) row.number(context)),
                        !row.text(role).equals(EVIDENCE)))
                .toList();
    }
}
