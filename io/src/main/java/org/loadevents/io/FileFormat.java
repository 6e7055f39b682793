package org.loadevents.io;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.reading.ReadOptions;
import org.loadevents.tables.time.DateOrder;

/**
 * What the user states about how a file is written. Null leaves a thing to be guessed.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param headerLine the line with the names of the columns, from 1; 0 if there is none
 * @param decimalMark a point or a comma
 * @param missingWords what stands for a missing number, beside the usual words
 */
public record FileFormat(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Integer headerLine,
        @Nullable Character decimalMark,
        @Nullable DateOrder dateOrder,
        List<String> missingWords) {

    /** Everything is guessed. */
    public static final FileFormat GUESSED = new FileFormat(null, null, null, null, null, List.of());

    static FileFormat of(ReadOptions options) {
        return new FileFormat(
                options.encoding(),
                options.separator(),
                options.headerLine(),
                options.decimalMark(),
                options.dateOrder(),
                options.all(InputOption.MISSING));
    }

    public FileFormat {
        missingWords = List.copyOf(missingWords);
    }
}
