package org.loadevents.cli.input;

import java.util.List;
import java.util.regex.Pattern;

/** The trimmed cells of a line, without the empty ones at its end. Lines count from 1. */
record Row(long line, List<String> cells) {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|average|mean)\\b.*");

    /** The cell, or nothing if the row is too short. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int width() {
        return cells.size();
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean isComment() {
        return cell(0).startsWith("#") || cell(0).startsWith("//") || cell(0).startsWith("```");
    }

    boolean isTotal() {
        return !cell(0).isEmpty()
                && Character.isLetter(cell(0).charAt(0))
                && TOTAL.matcher(cell(0)).matches();
    }

    /** A text in quotes for a message: short, and on one line. */
    static String quoted(String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
