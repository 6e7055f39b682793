package org.loadevents.tables.reading;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.Spelling;
import org.loadevents.tables.cleaning.InputSettings;
import org.loadevents.tables.cleaning.Logging;
import org.loadevents.tables.columns.ColumnChoices;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.DateOrder;
import org.loadevents.tables.time.TimeScale;

/**
 * What the user states about a recording; the rest is guessed. Each option is held as the text that the command line
 * takes, which is also what a dialog can hold. A text that its option does not take gives an {@link InputException}
 * when it is used.
 *
 * @param stated several values of one option are joined by {@link #BETWEEN_VALUES}
 */
public record ReadOptions(Map<InputOption, String> stated) {
    /** Everything is guessed. */
    public static final ReadOptions GUESSED = new ReadOptions(Map.of());

    /** No keyboard has this character, so no column name does. */
    public static final String BETWEEN_VALUES = "\u001f";

    public ReadOptions {
        stated = Map.copyOf(stated);
    }

    /** These options with one more, given as text, a number or a list of values. Null leaves it to be guessed. */
    public ReadOptions with(InputOption option, @Nullable Object value) {
        Map<InputOption, String> changed = new HashMap<>(stated);
        if (value == null || value.equals(List.of()) || value.equals(false)) {
            changed.remove(option);
        } else {
            changed.put(option, textOf(value));
        }
        return new ReadOptions(changed);
    }

    /** The text that states a value. */
    public static String textOf(Object value) {
        if (value instanceof List<?> values) {
            return values.stream().map(ReadOptions::textOf).collect(Collectors.joining(BETWEEN_VALUES));
        }
        if (value instanceof PowerUnit unit) {
            return unit.symbol();
        }
        if (value instanceof TimeScale scale) {
            return scale.symbol();
        }
        return value instanceof Enum<?> constant
                ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
                : value.toString();
    }

    /** Throws an {@link InputException} if a value is not one that its option takes. */
    public void check() {
        settings();
        columns();
        dateOrder();
        decimalMark();
        separator();
        headerLine();
        encoding();
    }

    /** The values of an option that may be repeated. */
    public List<String> all(InputOption option) {
        String text = stated.get(option);
        return text == null ? List.of() : List.of(text.split(BETWEEN_VALUES, -1));
    }

    public ColumnChoices columns() {
        return new ColumnChoices(
                stated.get(InputOption.TIME),
                all(InputOption.POWER),
                stated.get(InputOption.REACTIVE),
                stated.get(InputOption.METER),
                all(InputOption.SUBTRACT),
                isOn(InputOption.TOTAL),
                volts() != null);
    }

    public InputSettings settings() {
        return new InputSettings(
                oneOf(InputOption.UNIT, PowerUnit.values()),
                oneOf(InputOption.TIME_UNIT, TimeScale.values()),
                parsed(InputOption.ZONE, ZoneId::of, "a zone such as Europe/Berlin"),
                number(InputOption.INTERVAL),
                oneOf(InputOption.LOGGING, Logging.values()),
                number(InputOption.LONGEST_GAP),
                number(InputOption.LARGEST_POWER),
                isOn(InputOption.CLEANED));
    }

    /** How the cells are written, in a table whose cells this character separates. */
    public Spelling spelling(char separator) {
        return new Spelling(separator, decimalMark(), dateOrder(), all(InputOption.MISSING), all(InputOption.ZERO));
    }

    /** The voltage by which a current is multiplied. */
    public @Nullable Double volts() {
        return parsed(
                InputOption.VOLTS,
                text -> {
                    double volts = new BigDecimal(text).doubleValue();
                    return volts > 0 && volts < 1e7 ? Double.valueOf(volts) : null;
                },
                "a voltage such as 230");
    }

    public @Nullable DateOrder dateOrder() {
        return oneOf(InputOption.DATE_ORDER, DateOrder.values());
    }

    /** A point or a comma. */
    public @Nullable Character decimalMark() {
        return parsed(
                InputOption.DECIMAL,
                text -> text.matches("[.,]|point|comma") ? character(text) : null,
                "point or comma");
    }

    /** A space stands for any run of spaces and tabs. */
    public @Nullable Character separator() {
        return parsed(InputOption.SEPARATOR, ReadOptions::character, "one character, tab or space");
    }

    /** The line with the names of the columns, from 1; 0 if there is none. */
    public @Nullable Integer headerLine() {
        return parsed(InputOption.HEADER_LINE, Integer::valueOf, "a whole number");
    }

    public @Nullable Charset encoding() {
        return parsed(InputOption.ENCODING, Charset::forName, "an encoding such as windows-1250");
    }

    /** A separator or a decimal mark, by itself or by its name; null if the text is neither. */
    public static @Nullable Character character(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> Character.valueOf('\t');
            case "space" -> Character.valueOf(' ');
            case "comma" -> Character.valueOf(',');
            case "semicolon" -> Character.valueOf(';');
            case "point" -> Character.valueOf('.');
            default -> text.length() == 1 && text.matches("[^\"\\r\\n#]") ? Character.valueOf(text.charAt(0)) : null;
        };
    }

    private boolean isOn(InputOption option) {
        return Boolean.TRUE.equals(
                parsed(option, text -> text.matches("true|false") ? Boolean.valueOf(text) : null, "true or false"));
    }

    private @Nullable Double number(InputOption option) {
        return parsed(option, text -> new BigDecimal(text).doubleValue(), "a number such as 0.5");
    }

    private <T extends Enum<T>> @Nullable T oneOf(InputOption option, T[] values) {
        List<String> texts = Stream.of(values).map(ReadOptions::textOf).toList();
        return parsed(
                option,
                text -> texts.contains(text) ? values[texts.indexOf(text)] : null,
                "one of " + String.join(", ", texts));
    }

    private <T> @Nullable T parsed(InputOption option, Function<String, @Nullable T> parser, String expected) {
        String text = stated.get(option);
        if (text == null) {
            return null;
        }
        T value;
        try {
            value = parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException e) {
            value = null;
        }
        if (value == null) {
            throw new InputException(
                    Message.of("\"%s\" is not understood.", text).withRemedy("Give {} " + expected + ".", option));
        }
        return value;
    }
}
