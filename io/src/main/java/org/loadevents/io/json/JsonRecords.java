package org.loadevents.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.io.records.Fields;
import org.loadevents.io.text.Lines;
import org.loadevents.tables.cells.SkippedRows;
import org.loadevents.tables.cells.TextRow;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** The records of a JSON document, or of JSON Lines. A line may begin with a time and a topic, as MQTT clients print it. */
public final class JsonRecords {
    private static final Pattern DOCUMENT = Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*[\\[{\\]])");
    private static final Pattern LINE = Pattern.compile("((?:[^\\s{\",;]+ +){0,3})(\\{\\s*\".*)");
    private static final int LINES_TRIED = 10;

    private JsonRecords() {}

    /** Whether a text that begins like this has a whole JSON object in each line. */
    public static boolean areLines(String head) {
        List<String> first =
                head.lines().filter(line -> !line.isBlank()).limit(LINES_TRIED).toList();
        return !first.isEmpty()
                && !first.get(0).stripLeading().startsWith("[")
                && !isOneValue(String.join("\n", first))
                && first.stream().filter(line -> !recordsIn(line, 0).isEmpty()).count()
                        >= Math.max(2, first.size() / 2);
    }

    public static boolean isDocument(String head) {
        return DOCUMENT.matcher(head).lookingAt();
    }

    /** Throws an {@link InputException} if a document begins only after a comment or a Markdown fence. */
    public static void refuseIfBelowText(String head) {
        String rest = head.lines()
                .limit(LINES_TRIED)
                .dropWhile(line -> line.matches("\\s*((#|//|/\\*|```).*)?"))
                .collect(Collectors.joining("\n"));
        if (isDocument(rest)) {
            throw new InputException(Message.of(
                    "This is JSON below a comment or a fence, which JSON does not allow. Remove those lines."));
        }
    }

    /** A line that is not JSON is skipped and counted, since a logger may have been stopped in the middle of it. */
    public static Supplier<@Nullable Fields> ofLines(Lines lines, SkippedRows skipped) {
        Deque<Fields> waiting = new ArrayDeque<>();
        return () -> {
            while (waiting.isEmpty()) {
                String line = lines.next();
                if (line == null) {
                    return null;
                }
                waiting.addAll(recordsIn(line, lines.number()));
                if (waiting.isEmpty() && !line.isBlank()) {
                    skipped.countRow();
                    skipped.add(TextRow.of(lines.number(), List.of(line)), SkippedRows.Reason.NO_RECORD);
                }
            }
            return waiting.remove();
        };
    }

    public static Supplier<@Nullable Fields> ofDocument(Reader text) throws IOException {
        JsonWalk walk = new JsonWalk(JsonWalk.FACTORY.createParser(text));
        return () -> {
            try {
                return walk.next();
            } catch (StreamConstraintsException e) {
                throw new InputException(
                        Message.of(
                                "The JSON is past a limit: 64 levels of nesting, 64 KB in a text, or 1,000 characters in a name or a number."));
            } catch (JsonProcessingException e) {
                throw new InputException(Message.of(
                        "The JSON is cut off or damaged in line %d. Export it again.",
                        e.getLocation() == null ? 1 : e.getLocation().getLineNr()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private static List<Fields> recordsIn(String line, long number) {
        Matcher parts = LINE.matcher(line.strip());
        if (!parts.matches()) {
            return List.of();
        }
        List<Fields> records = new ArrayList<>();
        try (JsonParser parser = JsonWalk.FACTORY.createParser(parts.group(2).replaceFirst(",$", ""))) {
            JsonWalk walk = new JsonWalk(parser);
            for (Fields next = walk.next(); next != null; next = walk.next()) {
                Map<String, String> values = next.values();
                if (!parts.group(1).isEmpty()) {
                    Stream.of(parts.group(1).split(" +"))
                            .forEach(word -> values.merge(
                                    word.matches("\\d[\\d.:+TZ-]{7,}") ? "time received" : "topic",
                                    word,
                                    (first, second) -> first + " " + second));
                }
                records.add(new Fields(number, values));
            }
            return records;
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Whether these lines all belong to the first object or list, and are right so far. */
    private static boolean isOneValue(String lines) {
        try (JsonParser parser = JsonWalk.FACTORY.createParser(lines)) {
            parser.nextToken();
            parser.skipChildren();
            return parser.currentLocation().getLineNr() > 1;
        } catch (JsonProcessingException e) {
            return e.getLocation() != null
                    && e.getLocation().getLineNr() >= Math.max(3, lines.lines().count());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
