package org.loadevents.benchmarks.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown table under a heading and a sentence on its method. */
public final class Table {
    private final String title;
    private final String method;
    private final List<String> columns;
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String title, String method, List<String> columns) {
        this.title = title;
        this.method = method;
        this.columns = List.copyOf(columns);
    }

    /** A score from 0 to 1 as a cell; a dash for NaN. */
    public static String score(double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.3f", value);
    }

    public void add(List<String> cells) {
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException(cells + " does not fit the columns " + columns + ".");
        }
        rows.add(List.copyOf(cells));
    }

    public void add(String... cells) {
        add(List.of(cells));
    }

    /** The Markdown, with an empty line after it; nothing if there are no rows. */
    @Override
    public String toString() {
        if (rows.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder("### " + title + "\n\n" + method + "\n\n");
        text.append(line(columns)).append("|---".repeat(columns.size())).append("|\n");
        rows.forEach(row -> text.append(line(row)));
        return text.append('\n').toString();
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
