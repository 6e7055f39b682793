package org.loadevents.knime.parameters;

import java.util.stream.Stream;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.loadevents.tables.cleaning.Logging;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.reading.ReadOptions;
import org.loadevents.tables.time.DateOrder;
import org.loadevents.tables.time.TimeScale;

/**
 * The entries of the drop-downs for reading a signal. Each saves the text that the command line takes, and shows it in
 * brackets where it differs from the label, because a warning may name it.
 */
public final class ChoiceLabels {
    /** What is saved for "Automatic". */
    public static final String AUTOMATIC = "<automatic>";

    private ChoiceLabels() {}

    public static StringChoice of(PowerUnit unit) {
        return new StringChoice(unit.symbol(), unit.symbol());
    }

    public static StringChoice of(TimeScale scale) {
        return labelled(
                scale,
                switch (scale.symbol()) {
                    case "s" -> "Seconds";
                    case "ms" -> "Milliseconds";
                    case "us" -> "Microseconds";
                    case "ns" -> "Nanoseconds";
                    case "min" -> "Minutes";
                    case "h" -> "Hours";
                    default -> "Days";
                });
    }

    public static StringChoice of(DateOrder order) {
        return labelled(
                order,
                switch (order) {
                    case DMY -> "Day, month, year";
                    case MDY -> "Month, day, year";
                    case YMD -> "Year, month, day";
                });
    }

    public static StringChoice of(Logging logging) {
        return labelled(
                logging,
                switch (logging) {
                    case PERIODIC -> "A row at regular times";
                    case ON_CHANGE -> "A row when the power changes";
                });
    }

    private static StringChoice labelled(Object value, String label) {
        String text = ReadOptions.textOf(value);
        return new StringChoice(text, label.equalsIgnoreCase(text) ? label : label + " (" + text + ")");
    }

    public static Stream<StringChoice> decimalMarks() {
        return Stream.of(new StringChoice("point", "Point"), new StringChoice("comma", "Comma"));
    }
}
