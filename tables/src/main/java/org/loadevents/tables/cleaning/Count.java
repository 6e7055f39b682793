package org.loadevents.tables.cleaning;

import java.util.Locale;

/** What is counted while a meter's rows are cleaned. */
public enum Count {
    ROWS("row%s"),
    WITHOUT_TIME("without a time"),
    STRAY_TIMES("with a stray time"),
    OUT_OF_ORDER("out of order"),
    DUPLICATES("repeated"),
    MISSING_VALUES("missing value%s"),
    ABSURD_VALUES("absurd value%s"),
    CLOCK_CHANGES("clock change%s"),
    /** Samples that had no reading of their own and hold the one before. */
    BRIDGED_SAMPLES("sample%s bridged"),
    GAPS("gap%s");

    private final String words;

    Count(String words) {
        this.words = words;
    }

    /** The name of its column in a summary table. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** So many of it, such as "3 missing values". */
    public String text(long number) {
        return String.format(Locale.ROOT, "%,d ", number) + words.replace("%s", number == 1 ? "" : "s");
    }
}
