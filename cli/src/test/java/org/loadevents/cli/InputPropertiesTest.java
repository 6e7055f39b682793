package org.loadevents.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.junit.jupiter.api.Assertions;
import org.loadevents.cli.Home.Reading;
import org.loadevents.io.Recording;

class InputPropertiesTest {
    private static final int TRIES = 180;
    private static final List<String> PIECES = List.of(
            "\n",
            "\n",
            "\r",
            ",",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "#",
            "\0",
            "\u00ff",
            "-",
            ".",
            ":",
            "0",
            "1",
            "180.6",
            "2,180",
            "1e999",
            "99999999999999999999",
            "1711011600",
            "45372.5",
            "2024-10-27 02:30:00",
            "03/04/24",
            "9999-12-31",
            "09:00",
            "+18:00",
            "Z",
            "NaN",
            "Mar",
            "kW",
            "time",
            "date",
            "hour",
            "min",
            "power",
            "q",
            "meter",
            "start",
            "end",
            "kWh",
            "Total",
            "sep=",
            "%s",
            "{}");

    private Path file;
    private Path signal;

    @BeforeProperty
    void makeFiles() throws IOException {
        file = Files.createTempFile("load-events", ".csv");
        signal = Files.writeString(
                Files.createTempFile("load-events", ".csv"),
                Home.text("time,power", r -> r.second() < 9 ? r.plain() : null));
    }

    @AfterProperty
    void deleteFiles() throws IOException {
        Files.delete(file);
        Files.delete(signal);
    }

    @Property(tries = TRIES, seed = "1", shrinking = ShrinkingMode.OFF)
    void anyBytesGiveAResultOrAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = damaged(random);
        Files.write(file, random.nextInt(10) == 0 ? Folder.gzipped(bytes) : bytes);
        Object[] command = random.nextInt(4) == 0
                ? new Object[] {"score", "--signal", signal, "--truth", file, "--detected", file}
                : new Object[] {random.nextBoolean() ? "detect" : "runs", file};

        Outcome outcome = Assertions.assertTimeoutPreemptively(Duration.ofMinutes(2), () -> Outcome.of(command));

        if (outcome.exitCode() != 0) {
            assertThat(outcome.refusal()).contains(file.toString()).endsWith(".");
        }
    }

    @Property(tries = TRIES / 3, seed = "1", shrinking = ShrinkingMode.OFF)
    void recordingInAnyDialectGivesTheSameReadingsAndEvents(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = inSomeDialect(random, Home.SECONDS);
        Charset encoding = Charset.forName(any(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        boolean marked = encoding.name().startsWith("UTF") && random.nextBoolean();
        Files.write(file, ((marked ? "\ufeff" : "") + text).getBytes(encoding));

        assertThat(Recording.read(file).meters())
                .as(text.substring(0, 200))
                .singleElement()
                .satisfies(Home::assertHasEveryReading, Home::assertHasTheEightEvents);
    }

    /** Noise, a soup of the pieces that tables are made of, or a table with some of those pieces put in. */
    private static byte[] damaged(Random random) {
        if (random.nextInt(10) == 0) {
            byte[] noise = new byte[random.nextInt(300)];
            random.nextBytes(noise);
            return noise;
        }
        StringBuilder text = new StringBuilder(random.nextInt(3) == 0 ? "" : inSomeDialect(random, random.nextInt(40)));
        for (int edits = random.nextInt(text.isEmpty() ? 60 : 8); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(2) * random.nextInt(6), PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private static String inSomeDialect(Random random, int seconds) {
        String separator = any(random, ",", ";", "\t", "|", ", ");
        boolean quoted = random.nextInt(4) == 0 && !separator.contains(" ");
        Locale locale = separator.contains(" ") ? Locale.US : any(random, Locale.US, Locale.GERMANY);
        String number = (separator.contains(" ") ? "%.1f" : any(random, "%.1f", "%,.1f", "%.3f", "%,.0f"))
                + any(random, "", "", " W");
        String pattern = any(
                random,
                "yyyy-MM-dd'T'HH:mm:ss'Z'",
                "dd.MM.yyyy HH:mm:ss",
                "M/d/yyyy h:mm:ss a",
                "d MMM yyyy HH:mm:ss.SSS");
        Function<Reading, String> time = random.nextBoolean() ? r -> r.time(pattern) : r -> String.valueOf(r.epoch());
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2).subList(0, 2 + random.nextInt(2)));
        boolean header = random.nextInt(4) > 0;
        if (header) {
            Collections.shuffle(order, random);
        }
        Function<List<String>, String> line = cells -> order.stream()
                .map(cells::get)
                .map(cell -> quoted || cell.contains(separator) ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(separator));
        List<String> lines = new ArrayList<>();
        IntStream.range(0, seconds)
                .mapToObj(Reading::new)
                .forEach(r -> lines.add(line.apply(List.of(time.apply(r), r.watts(locale, number), "230"))));
        if (random.nextInt(4) == 0) {
            Collections.reverse(lines);
        }
        if (header) {
            lines.add(
                    0,
                    line.apply(List.of(
                            any(random, "time", "TIMESTAMP", "Zeit"),
                            any(random, "p", "Power (W)", "Wert"),
                            "Voltage")));
        }
        lines.addAll(0, any(random, List.of(), List.of("K\u00fcche, M\u00e4rz 2024", ""), List.of("# logger 7; v2.1")));
        String end = any(random, "\n", "\r\n", "\r");
        return String.join(end, lines) + any(random, "", end, end + end);
    }

    @SafeVarargs
    private static <T> T any(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
