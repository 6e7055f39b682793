package org.loadevents.charts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.loadevents.engine.event.Interval;

/** Writes a JSON object in plain ASCII with no markup characters, so that no text in it can end a page's script. */
final class Json {
    private static final int MICRO_DIGITS = 6;

    private final StringBuilder fields = new StringBuilder();

    /** An object that has a start and an end, in seconds. */
    static Json span(Interval span) {
        return new Json().seconds("start", span.startMicros()).seconds("end", span.endMicros());
    }

    Json text(String name, String value) {
        StringBuilder quoted = new StringBuilder("\"");
        value.chars().forEach(c -> {
            boolean isPlain = c >= ' ' && c <= '~' && "\"\\<>&".indexOf(c) < 0;
            quoted.append(isPlain ? Character.toString(c) : String.format("\\u%04x", c));
        });
        return raw(name, quoted.append('"'));
    }

    Json flag(String name, boolean value) {
        return raw(name, Boolean.toString(value));
    }

    Json whole(String name, long value) {
        return raw(name, Long.toString(value));
    }

    /** To three decimals; left out if it is not finite. */
    Json number(String name, double value) {
        return Double.isFinite(value)
                ? decimal(name, BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP))
                : this;
    }

    Json seconds(String name, long micros) {
        return decimal(name, BigDecimal.valueOf(micros, MICRO_DIGITS));
    }

    Json object(String name, Json value) {
        return raw(name, value.toString());
    }

    <T> Json objects(String name, Collection<T> items, Function<T, Json> written) {
        return raw(name, items.stream().map(written).map(Json::toString).collect(Collectors.joining(",", "[", "]")));
    }

    Json wholes(String name, long[] values) {
        StringBuilder list = new StringBuilder("[");
        for (int i = 0; i < values.length; i++) {
            list.append(i == 0 ? "" : ",").append(values[i]);
        }
        return raw(name, list.append(']'));
    }

    @Override
    public String toString() {
        return "{" + fields + "}";
    }

    private Json decimal(String name, BigDecimal value) {
        return raw(name, value.stripTrailingZeros().toPlainString());
    }

    private Json raw(String name, CharSequence json) {
        fields.append(fields.isEmpty() ? "\"" : ",\"")
                .append(name)
                .append("\":")
                .append(json);
        return this;
    }
}
