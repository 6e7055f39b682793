package org.loadevents.tables.cells;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** The rows below the header that were not data. A few are totals or damage; many show that the file is misread. */
public final class SkippedRows {
    /** What is wrong with a row. */
    public enum Reason {
        NO_TIME(
                "no time that can be read",
                "Write times as 2024-03-21 09:00:00, or choose another column or none with {}.",
                InputOption.TIME),
        TOO_WIDE(
                "more cells than there are columns",
                "Put numbers that have commas in quotes, or check {} and the header.",
                InputOption.SEPARATOR),
        NO_RECORD("no record that can be read", "Export the file again.", null),
        TOTAL("a total", "Remove the totals.", null),
        CUT_OFF("an end that is cut off", "Export the file again.", null);

        private final String fault;
        private final String remedy;
        private final @Nullable InputOption option;

        Reason(String fault, String remedy, @Nullable InputOption option) {
            this.fault = fault;
            this.remedy = remedy;
            this.option = option;
        }
    }

    private static final int FEW = 10;
    private static final int ENOUGH_TO_TELL = 1000;

    private final Map<Reason, Row> firsts = new EnumMap<>(Reason.class);
    private final Map<Reason, Long> counts = new EnumMap<>(Reason.class);
    private long rows;

    public void countRow() {
        rows++;
    }

    public void countRows(int count) {
        rows += count;
    }

    /** How many rows have been counted, skipped ones included. */
    public long rows() {
        return rows;
    }

    /** Counts a row that is left out, unless it is a comment. */
    public void add(Row row, Reason reason) {
        if (row.isComment()) {
            return;
        }
        firsts.putIfAbsent(reason, row);
        long count = counts.merge(reason, 1L, Long::sum);
        if (count >= ENOUGH_TO_TELL && count >= rows) {
            throw refusal(reason, firsts.getOrDefault(reason, row));
        }
    }

    /** What was skipped. If many are refused, it throws an {@link InputException} when there were too many to go on. */
    public List<Message> warnings(boolean refusesMany) {
        List<Message> warnings = new ArrayList<>();
        firsts.forEach((reason, first) -> {
            long count = counts.getOrDefault(reason, 0L);
            // Unquoted thousands commas widen just the rows with the large loads, however few those are.
            long tolerated = Math.max(FEW, rows / (reason == Reason.TOO_WIDE ? 10_000 : 10));
            if (refusesMany && (count > tolerated || count >= rows)) {
                throw refusal(reason, first);
            }
            warnings.add(Message.of(
                    "Skipped %s with %s; the first is line %d: %s.",
                    Message.count(count, "line"), reason.fault, first.line(), shown(first)));
        });
        return warnings;
    }

    private static InputException refusal(Reason reason, Row first) {
        Message problem = Message.of(
                "Line %d has %s: %s.%s",
                first.line(), reason.fault, shown(first), reason.option == null ? " " + reason.remedy : "");
        return new InputException(reason.option == null ? problem : problem.withRemedy(reason.remedy, reason.option));
    }

    private static String shown(Row row) {
        return Message.quoted(String.join(" | ", row.cells()));
    }
}
