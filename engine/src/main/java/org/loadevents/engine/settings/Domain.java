package org.loadevents.engine.settings;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The values that a setting can take, and how they are written. A parser throws on text that it cannot read. */
record Domain<T>(String description, Predicate<T> allows, Function<String, T> parser, Function<T, String> printer) {
    private static final int MOST_WINDOWS = 32;

    static Domain<Double> number(double lowest, double highest) {
        return new Domain<>(
                "a number from " + plain(lowest) + " to " + plain(highest),
                value -> value >= lowest && value <= highest,
                text -> new BigDecimal(text).doubleValue(),
                Domain::plain);
    }

    static Domain<Integer> count(int lowest, int highest) {
        return new Domain<>(
                "a whole number from " + lowest + " to " + highest,
                value -> value >= lowest && value <= highest,
                Integer::valueOf,
                String::valueOf);
    }

    static Domain<List<Double>> numbers(double lowest, double highest) {
        Domain<Double> each = number(lowest, highest);
        return new Domain<>(
                "1 to " + MOST_WINDOWS + " numbers from " + plain(lowest) + " to " + plain(highest)
                        + " with commas between them",
                values -> !values.isEmpty()
                        && values.size() <= MOST_WINDOWS
                        && values.stream().allMatch(each.allows),
                text -> Arrays.stream(text.split(",", -1))
                        .map(String::strip)
                        .map(each.parser)
                        .toList(),
                values -> values.stream().map(each.printer).collect(Collectors.joining(",")));
    }

    static Domain<Boolean> onOrOff() {
        return new Domain<>("on or off", value -> true, Domain::parseSwitch, value -> value ? "on" : "off");
    }

    private static boolean parseSwitch(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "on", "true" -> true;
            case "off", "false" -> false;
            default -> throw new IllegalArgumentException(text);
        };
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
