package org.loadevents.tables.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.time.DateOrder;

/**
 * What is known of how a table's cells are written. Null leaves a thing to be guessed.
 *
 * @param separator between the cells of a text file; any other character if there is none
 * @param missingWords what stands for no reading, beside the usual words
 * @param zeroWords what stands for 0 W
 */
public record Spelling(
        char separator,
        @Nullable Character decimalMark,
        @Nullable DateOrder dateOrder,
        List<String> missingWords,
        List<String> zeroWords) {
    public Spelling {
        missingWords = List.copyOf(missingWords);
        zeroWords = List.copyOf(zeroWords);
    }

    /** For cells that a program wrote, whose decimal mark is a point unless the user says otherwise. */
    public Spelling withPointByDefault() {
        return new Spelling(separator, decimalMark == null ? '.' : decimalMark, dateOrder, missingWords, zeroWords);
    }

    public boolean isZero(String cell) {
        return !zeroWords.isEmpty() && zeroWords.stream().anyMatch(cell::equalsIgnoreCase);
    }
}
