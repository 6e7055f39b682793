package org.loadevents.knime.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** A column of power that is text, as KNIME's CSV Reader leaves one with a single cell such as "n/a". */
final class TextNumbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** Not "1.#QNAN" or "1.#INF", which are Windows's words for no number. */
    private static final Pattern BEGINS_LIKE_A_NUMBER = Pattern.compile("[-+\u2212]?\\s*[.,]?\\d(?![.,]#)");

    private final String column;
    private final Matcher plain = PLAIN.matcher("");
    private @Nullable String firstWord;

    TextNumbers(String column) {
        this.column = column;
    }

    /**
     * NaN for a blank or a word.
     *
     * @throws InputException for a number such as "1,250", whose value depends on who wrote it
     */
    double read(String text) {
        if (plain.reset(text).matches()) {
            return Double.parseDouble(text);
        }
        if (BEGINS_LIKE_A_NUMBER.matcher(text).lookingAt()) {
            throw new InputException(Message.of(
                    "Column \"%s\" holds text such as \"%s\", which is not a plain number. Set the reader's decimal and"
                            + " thousands separators, or convert the column with the String to Number node.",
                    column, text));
        }
        firstWord = firstWord == null && !text.isEmpty() ? text : firstWord;
        return Double.NaN;
    }

    /** What had to be assumed so far. */
    List<Message> assumptions() {
        return firstWord == null
                ? List.of()
                : List.of(Message.of("In column \"%s\", text such as \"%s\" is taken as missing.", column, firstWord));
    }
}
