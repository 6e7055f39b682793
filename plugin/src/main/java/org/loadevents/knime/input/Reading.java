package org.loadevents.knime.input;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.Column;
import org.loadevents.tables.ColumnChoices;
import org.loadevents.tables.DateOrder;
import org.loadevents.tables.InputException;
import org.loadevents.tables.InputOption;
import org.loadevents.tables.InputSettings;
import org.loadevents.tables.Layout;
import org.loadevents.tables.Logging;
import org.loadevents.tables.Message;
import org.loadevents.tables.PowerUnit;
import org.loadevents.tables.TimeScale;

/**
 * How a signal table is to be read: the text of each option that is stated. The others are guessed. Text is what both
 * a dialog and a column's properties can hold.
 */
public record Reading(Map<InputOption, String> stated) {

    /** Stands between several power columns. No keyboard has it, so no column name does. */
    public static final String SEPARATOR = "\u001f";

    public Reading {
        stated = Map.copyOf(stated);
    }

    /** The text that states a way of logging or an order of dates. */
    public static String textOf(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Throws an {@link InputException} if a value is not one that its option takes. */
    public void check() {
        settings();
        dateOrder();
    }

    public InputSettings settings() {
        return new InputSettings(
                oneOf(InputOption.UNIT, PowerUnit.values(), PowerUnit::symbol),
                oneOf(InputOption.TIME_UNIT, TimeScale.values(), TimeScale::symbol),
                parsed(InputOption.ZONE, ZoneId::of, "a zone such as Europe/Berlin"),
                number(InputOption.INTERVAL),
                oneOf(InputOption.LOGGING, Logging.values(), Reading::textOf),
                number(InputOption.LONGEST_GAP),
                number(InputOption.LARGEST_POWER));
    }

    /** Null if it is to be guessed. */
    public @Nullable DateOrder dateOrder() {
        return oneOf(InputOption.DATE_ORDER, DateOrder.values(), Reading::textOf);
    }

    /** Gives the columns their roles, or throws an {@link InputException}. */
    public Layout layoutOf(List<Column> columns) {
        return TextColumns.guess(
                columns,
                new ColumnChoices(
                        stated.get(InputOption.TIME),
                        values(InputOption.POWER),
                        stated.get(InputOption.REACTIVE),
                        stated.get(InputOption.METER)));
    }

    /** This reading, with what it leaves open taken from an earlier one, as far as that one's columns still exist. */
    public Reading inheriting(@Nullable Origin origin, List<Column> columns) {
        if (origin == null) {
            return this;
        }
        Reading earlier = origin.reading();
        Set<String> free = new HashSet<>(columns.stream().map(Column::name).toList());
        stated.keySet().stream().filter(Reading::namesColumns).forEach(option -> free.removeAll(values(option)));
        free.add(ColumnChoices.NONE);
        Map<InputOption, String> merged = new HashMap<>(stated);
        earlier.stated.forEach((option, text) -> {
            if (!namesColumns(option) || free.containsAll(earlier.values(option))) {
                merged.putIfAbsent(option, text);
            }
        });
        return new Reading(merged);
    }

    /** This reading with the columns that it came to in a table. */
    public Reading resolvedAs(Layout layout) {
        Map<InputOption, String> resolved = new HashMap<>(stated);
        resolved.put(InputOption.TIME, nameOf(layout, layout.time()));
        resolved.put(InputOption.METER, nameOf(layout, layout.meter()));
        List<Layout.Channel> channels = layout.channels();
        resolved.put(
                InputOption.POWER, channels.stream().map(Layout.Channel::name).collect(Collectors.joining(SEPARATOR)));
        if (channels.size() == 1) {
            resolved.put(InputOption.REACTIVE, nameOf(layout, channels.get(0).reactive()));
        }
        return new Reading(resolved);
    }

    /** An option's value in words, such as {@code "L1", "L2"}, or "automatic". */
    public String describe(InputOption option) {
        String text = stated.get(option);
        if (text == null || text.equals(ColumnChoices.NONE)) {
            return text == null ? "automatic" : "none";
        }
        return '"' + text.replace(SEPARATOR, "\", \"") + '"';
    }

    private List<String> values(InputOption option) {
        String text = stated.get(option);
        return text == null ? List.of() : List.of(text.split(SEPARATOR, -1));
    }

    private @Nullable Double number(InputOption option) {
        return parsed(option, text -> new BigDecimal(text).doubleValue(), "a number such as 0.5");
    }

    private <T> @Nullable T oneOf(InputOption option, T[] values, Function<T, String> textOf) {
        List<String> texts = Stream.of(values).map(textOf).toList();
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
        } catch (NumberFormatException | DateTimeException e) {
            value = null;
        }
        if (value == null) {
            throw new InputException(
                    Message.of("\"%s\" is not understood.", text).withRemedy("Give {} " + expected + ".", option));
        }
        return value;
    }

    private static boolean namesColumns(InputOption option) {
        return switch (option) {
            case TIME, POWER, REACTIVE, METER -> true;
            default -> false;
        };
    }

    private static String nameOf(Layout layout, int column) {
        return column == Layout.ABSENT
                ? ColumnChoices.NONE
                : layout.columns().get(column).name();
    }
}
