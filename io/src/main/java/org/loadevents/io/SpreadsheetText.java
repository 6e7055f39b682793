package org.loadevents.io;

import java.util.regex.Pattern;

/** How a meter's name stands in our CSV, for writing it and for knowing it again. */
public final class SpreadsheetText {
    /** A spreadsheet takes such a cell for a formula, also where it splits lines at semicolons or tabs. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[-=+@])");

    private SpreadsheetText() {}

    /** The name, with an apostrophe before whatever a spreadsheet would calculate. */
    public static String of(String name) {
        return FORMULA.matcher(name).replaceAll("$1'");
    }
}
