package org.loadevents.tables;

import java.util.Locale;

/** What is counted while a meter's rows are cleaned. */
public enum Count {
    ROWS("rows"),
    WITHOUT_TIME("without a time"),
    STRAY_TIMES("with a stray time"),
    OUT_OF_ORDER("out of order"),
    DUPLICATES("repeated"),
    MISSING_VALUES("missing values"),
    ABSURD_VALUES("absurd values"),
    CLOCK_CHANGES("clock changes"),
    /** Samples that had no reading of their own and hold the one before. */
    BRIDGED_SAMPLES("samples bridged"),
    GAPS("gaps");

    private final String words;

    Count(String words) {
        this.words = words;
    }

    /** The name of its column in a summary table. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What follows the number in a sentence. */
    public String words() {
        return words;
    }
}
