package org.loadevents.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.loadevents.io.records.Fields;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/**
 * Finds the records in JSON of any shape, in one pass. A record is an element of a list that has a time, with all that
 * is nested in it, and with the texts around the list, such as a unit or a sensor's name. Values that are in no such
 * element are laid side by side by their position or their key.
 */
final class JsonWalk {
    private static final int DEEPEST = 64;
    private static final int LONGEST_TEXT = 1 << 16;
    private static final int MOST_HELD = 1_000_000;

    /** A longer list holds a series, and a shorter one the channels of one reading. */
    private static final int LONGEST_SHORT_LIST = 12;

    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*|[12]\\d{9}(\\d{3}){0,3}(\\.\\d+)?");

    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxStringLength(LONGEST_TEXT)
                    .maxNameLength(1000)
                    .build())
            .build();

    private final JsonParser parser;
    private final List<Value> held = new ArrayList<>();
    private final Deque<Container> open = new ArrayDeque<>();
    private final Deque<Fields> ready = new ArrayDeque<>();
    private long heldCharacters;

    /** A scalar, by its name in its container. */
    private record Value(Container parent, String name, String text, boolean isText) {}

    private static final class Container {
        private final @Nullable Container parent;
        private final String name;
        private final boolean isList;
        private final int start;
        private final Map<String, String> lastLabels = new HashMap<>();
        private int size;
        private boolean isKeyed;
        private boolean holdsRecords;

        Container(@Nullable Container parent, String name, boolean isList, int start) {
            this.parent = parent;
            this.name = name;
            this.isList = isList;
            this.start = start;
        }

        boolean isSeries() {
            return (isList || isKeyed) && size > LONGEST_SHORT_LIST;
        }
    }

    JsonWalk(JsonParser parser) {
        this.parser = parser;
    }

    /** Null after the last. */
    @Nullable
    Fields next() throws IOException {
        while (ready.isEmpty()) {
            JsonToken token = parser.nextToken();
            if (token == null) {
                return null;
            }
            if (token.isStructStart()) {
                open.push(new Container(open.peek(), nextName(), token == JsonToken.START_ARRAY, held.size()));
            } else if (token.isStructEnd()) {
                close(open.pop());
            } else if (token.isScalarValue() && !open.isEmpty()) {
                hold(new Value(
                        open.getFirst(),
                        nextName(),
                        token == JsonToken.VALUE_NULL
                                ? "null"
                                : parser.getText().strip(),
                        token == JsonToken.VALUE_STRING));
            }
        }
        return ready.remove();
    }

    private String nextName() throws IOException {
        Container parent = open.peek();
        if (parent == null) {
            return "";
        }
        parent.size++;
        String name = parent.isList ? String.valueOf(parent.size) : parser.currentName();
        parent.isKeyed |= !name.isEmpty() && Character.isDigit(name.charAt(0));
        return name;
    }

    private void hold(Value value) {
        held.add(value);
        heldCharacters += value.text.length() + value.name.length();
        if (held.size() > MOST_HELD || heldCharacters > 32L * MOST_HELD) {
            throw new InputException(Message.of(
                    "The JSON has more than %,d values, or 32 MB, outside any list of records with a time, which is the limit. Export it as JSON Lines or CSV.",
                    MOST_HELD));
        }
    }

    private void close(Container done) {
        List<Value> own = held.subList(done.start, held.size());
        Container parent = done.parent;
        boolean isElement = parent == null || parent.isList;
        if (!done.holdsRecords && isElement && (parent == null || hasTime(done, own))) {
            give(done, own);
            done.holdsRecords = true;
        }
        if (done.holdsRecords) {
            own.forEach(value -> heldCharacters -= value.text.length() + value.name.length());
            own.clear();
            if (parent != null) {
                parent.holdsRecords = true;
            }
        }
    }

    /** A time is known by its look, or is a number with a name for time. */
    private boolean hasTime(Container element, List<Value> own) {
        if (element.isList) {
            return own.size() > 1
                    && own.subList(0, 2).stream()
                            .anyMatch(value -> TIME.matcher(value.text).matches());
        }
        return own.stream()
                .anyMatch(value -> TIME.matcher(value.text).matches()
                        || (!value.isText && value.name.matches("(?i)t|ts|x|time(stamp)?")));
    }

    private void give(Container record, List<Value> own) {
        Map<String, String> shared = new LinkedHashMap<>();
        held.subList(0, record.start).stream()
                .limit(LONGEST_SHORT_LIST * 4)
                .filter(value -> value.isText
                        && !value.parent.isList
                        && !TIME.matcher(value.text).matches())
                .forEach(value -> shared.put(value.name, value.text));
        Map<String, Map<String, String>> byKey = new LinkedHashMap<>();
        Map<String, String> single = new LinkedHashMap<>();
        for (Value value : own) {
            Deque<String> path = new ArrayDeque<>();
            String key = pathOf(value, record, path);
            String name = path.isEmpty() ? "value" : String.join(".", path);
            if (key == null) {
                single.put(record.isList ? nameInList(value, own) : name, value.text);
            } else {
                byKey.computeIfAbsent(
                                key,
                                text -> new LinkedHashMap<>(
                                        TIME.matcher(text).matches() ? Map.of("time", text) : Map.of()))
                        .put(name, value.text);
            }
        }
        if (byKey.isEmpty()) {
            shared.putAll(withLabels(single, record.parent));
            ready.add(new Fields(parser.currentLocation().getLineNr(), shared));
            return;
        }
        single.forEach((name, text) -> shared.compute(name, (same, old) -> text.matches("\\p{L}.*") ? text : old));
        byKey.values().forEach(values -> {
            shared.forEach(values::putIfAbsent);
            ready.add(new Fields(parser.currentLocation().getLineNr(), values));
        });
    }

    /** Collects the names from a record down to a value. The position in a series is left out, and given instead. */
    private static @Nullable String pathOf(Value value, Container record, Deque<String> path) {
        String key = null;
        String name = value.name;
        for (Container at = value.parent; at != null; at = at.equals(record) ? null : at.parent) {
            if (key == null && at.isSeries()) {
                key = name;
            } else {
                path.push(name);
            }
            name = at.name;
        }
        return key;
    }

    /** A row that is a list has its names in a list "columns" before it, or else is a time and its values. */
    private String nameInList(Value value, List<Value> row) {
        List<String> named = held.subList(0, value.parent.start).stream()
                .limit(1000)
                .filter(other -> other.parent.isList && other.parent.name.equals("columns"))
                .map(Value::text)
                .toList();
        int position = row.indexOf(value);
        if (named.size() == row.size()) {
            return named.get(position);
        }
        int time = TIME.matcher(row.get(0).text).matches() ? 0 : 1;
        return position == time ? "time" : row.size() == 2 ? "value" : "value " + position;
    }

    /** Home Assistant names the sensor only in the first record of its list. */
    private static Map<String, String> withLabels(Map<String, String> values, @Nullable Container list) {
        if (list != null) {
            for (String label : List.of("entity_id", "attributes.unit_of_measurement")) {
                list.lastLabels.compute(label, (name, last) -> values.getOrDefault(name, last));
            }
            list.lastLabels.forEach(values::putIfAbsent);
        }
        return values;
    }
}
