package org.loadevents.io;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** The rows below the header that were not data. A few are totals or damage; many show that the file is misread. */
final class SkippedRows {
    /** What is wrong with a row. */
    enum Reason {
        NO_TIME(
                "no time that can be read",
                "Choose another column or none with --time, state the order of dates with --date-order, or write times as"
                        + " 2024-03-21 09:00:00."),
        TOO_WIDE(
                "more cells than there are columns",
                "Put numbers that have commas in quotes, or check --separator and --header-line."),
        TOTAL("a total", "Remove the totals."),
        CUT_OFF("an end that is cut off", "Export the file again.");

        private final String fault;
        private final String remedy;

        Reason(String fault, String remedy) {
            this.fault = fault;
            this.remedy = remedy;
        }
    }

    private static final int FEW = 10;
    private static final int ENOUGH_TO_TELL = 1000;

    private final Map<Reason, Row> firsts = new EnumMap<>(Reason.class);
    private final Map<Reason, Long> counts = new EnumMap<>(Reason.class);
    private long rows;

    void countRow() {
        rows++;
    }

    /** How many rows have been counted, skipped ones included. */
    long rows() {
        return rows;
    }

    void add(Row row, Reason reason) {
        firsts.putIfAbsent(reason, row);
        long count = counts.merge(reason, 1L, Long::sum);
        if (count >= ENOUGH_TO_TELL && count >= rows) {
            throw refusal(reason, firsts.getOrDefault(reason, row));
        }
    }

    /** Throws an {@link InputException} if too many rows were skipped to go on. */
    List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        firsts.forEach((reason, first) -> {
            long count = counts.getOrDefault(reason, 0L);
            // Unquoted thousands commas widen just the rows with the large loads, however few those are.
            long tolerated = Math.max(FEW, rows / (reason == Reason.TOO_WIDE ? 10_000 : 10));
            if (count > tolerated || count >= rows) {
                throw refusal(reason, first);
            }
            warnings.add(Message.of(
                    "Skipped %s with %s; the first is line %d: %s.",
                    Message.count(count, "line"), reason.fault, first.line(), shown(first)));
        });
        return warnings;
    }

    private static InputException refusal(Reason reason, Row first) {
        return new InputException(
                Message.of("Line %d has %s: %s. %s", first.line(), reason.fault, shown(first), reason.remedy));
    }

    private static String shown(Row row) {
        return Row.quoted(String.join(" | ", row.cells()));
    }
}
