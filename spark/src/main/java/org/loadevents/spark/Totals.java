package org.loadevents.spark;

import static org.loadevents.tables.message.Message.count;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.loadevents.tables.cleaning.Count;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.EventTable;

/**
 * A fleet's summary, added up for the terminal.
 *
 * @param problems of the first few meters that failed, by name
 */
record Totals(long meters, long rows, long events, long warned, long failed, List<String> problems)
        implements Serializable {
    private static final int PROBLEMS_SHOWN = 3;

    /** Folds the partitions on the driver, since an aggregate in SQL would be a second shuffle. */
    static Totals of(Dataset<Row> summary) {
        return summary.select(
                        EventTable.METER,
                        Count.ROWS.column(),
                        SummaryRows.EVENTS,
                        SummaryRows.WARNINGS,
                        SummaryRows.PROBLEM)
                .javaRDD()
                .map(Totals::ofMeter)
                .fold(new Totals(0, 0, 0, 0, 0, List.of()), Totals::plus);
    }

    /** A result with no meter in it is a failure, not an empty success. */
    void requireSomeMeter() {
        if (meters == failed) {
            throw new InputException(Message.of(
                    "No meter could be read, so nothing was written. %s",
                    problems.isEmpty() ? "There are no rows of readings." : problems.get(0)));
        }
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(
                String.format(Locale.ROOT, "Meters:  %,d, with %s", meters, count(rows, "row")),
                String.format(Locale.ROOT, "Events:  %,d", events)));
        if (warned > 0) {
            lines.add("Warning: Something was dropped or assumed in " + count(warned, "meter")
                    + "; see the summary's column \"" + SummaryRows.WARNINGS + "\".");
        }
        if (failed > 0) {
            lines.add("Warning: " + count(failed, "meter") + " could not be read; see the summary's column \""
                    + SummaryRows.PROBLEM + "\".");
            problems.forEach(problem -> lines.add("Warning: " + problem));
        }
        return lines;
    }

    private static Totals ofMeter(Row row) {
        if (row.isNullAt(4)) {
            return new Totals(1, row.getLong(1), row.getLong(2), row.isNullAt(3) ? 0 : 1, 0, List.of());
        }
        String problem = "Meter \"" + Objects.requireNonNullElse(row.getString(0), "") + "\": " + row.getString(4);
        return new Totals(1, row.getLong(1), 0, 0, 1, List.of(problem));
    }

    private Totals plus(Totals other) {
        return new Totals(
                meters + other.meters,
                rows + other.rows,
                events + other.events,
                warned + other.warned,
                failed + other.failed,
                Stream.concat(problems.stream(), other.problems.stream())
                        .sorted()
                        .limit(PROBLEMS_SHOWN)
                        .toList());
    }
}
