package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loadevents.cli.Home.Reading;
import org.loadevents.tables.cleaning.Meter;

/** What loggers do to times and values leaves the events as they were. */
class SignalFormsTest extends Folder {
    private static final String HEAD = "time,power";

    static Stream<Form> order() {
        Random random = new Random(2);
        return Stream.of(
                reordered("reversed", Home.csv(), Collections::reverse),
                reordered("shuffled", Home.csv(), rows -> Collections.shuffle(rows, random)),
                reordered("halves swapped", Home.csv(), rows -> Collections.rotate(rows, 700)),
                reordered(
                        "downloads overlap", Home.csv(), rows -> rows.addAll(900, List.copyOf(rows.subList(300, 900)))),
                reordered("all twice", Home.csv(), rows -> rows.addAll(List.copyOf(rows))),
                Form.of(
                        "jitter",
                        HEAD,
                        r -> String.format(Locale.ROOT, "%.3f,", r.epoch() + 0.8 * random.nextDouble() - 0.4)
                                + r.watts()),
                Form.of("jitter cut to seconds", HEAD, r -> r.epoch() + random.nextInt(8) / 7 + "," + r.watts()),
                Form.of("slow clock", HEAD, r -> 1.002 * r.second() + "," + r.watts()),
                Form.of("clock not set", HEAD + "\n1970-01-01T00:00:05,0\n1970-01-01T00:00:06,900", Reading::plain),
                Form.of(
                        "epoch not set",
                        Home.text(HEAD, r -> r.second() + ",90").strip(),
                        r -> r.epoch() + "," + r.watts()),
                Form.of("zero times", HEAD, r -> (r.second() % 200 == 30 ? 0 : r.epoch()) + "," + r.watts()),
                Form.of(
                        "stray year",
                        HEAD,
                        r -> (r.second() == 30 ? "2099-01-01T00:00:00" : r.iso()) + "," + r.watts()),
                Form.of("stray week", HEAD, r -> r.epoch() + (r.second() == 30 ? 604_800 : 0) + "," + r.watts()));
    }

    static Stream<Form> summerTime() {
        return Stream.of(
                        "2024-03-31T01:50 Europe/Berlin",
                        "2024-10-27T02:50 Europe/Berlin",
                        "2024-10-27T01:50 Europe/London",
                        "2024-03-10T01:53 America/New_York",
                        "2024-11-03T01:53 America/New_York",
                        "2024-04-07T02:45 Australia/Sydney")
                .flatMap(place -> {
                    ZonedDateTime start =
                            LocalDateTime.parse(place.split(" ")[0]).atZone(ZoneId.of(place.split(" ")[1]));
                    Form local = Form.of(
                            place, HEAD, r -> start.plusSeconds(r.second()).toLocalDateTime() + "," + r.watts());
                    return Stream.of(
                            local,
                            reordered(place + " reversed", local.text(), Collections::reverse),
                            Form.of(
                                    place + " on change",
                                    HEAD,
                                    r -> r.changed() || r.second() == 1499
                                            ? start.plusSeconds(r.second()).toLocalDateTime() + "," + r.level()
                                            : null),
                            Form.of(
                                    place + " offset",
                                    HEAD,
                                    r -> start.plusSeconds(r.second()).toOffsetDateTime() + "," + r.watts()));
                });
    }

    static Stream<Form> rates() {
        return Stream.of(
                Form.of("4 Hz", HEAD, r -> several(4, i -> r.epoch() + i / 4.0 + "," + r.watts())),
                Form.of("4 Hz in whole seconds", HEAD, r -> several(4, i -> r.iso() + "," + (r.watts() + i - 1.5))),
                Form.of("2 s", HEAD, r -> r.second() % 2 == 0 ? r.plain() : null),
                Form.of("10 s", HEAD, r -> r.second() % 10 == 0 ? r.plain() : null),
                Form.of("rate changes", HEAD, r -> r.second() < 1000 || r.second() % 5 == 0 ? r.plain() : null),
                Form.of("rate falls far", HEAD, r -> r.second() < 800 || r.second() % 20 == 0 ? r.plain() : null),
                Form.of("on change", HEAD, r -> r.changed() ? r.plain() : null),
                Form.of("on change and each minute", HEAD, r -> r.changed() || r.second() % 60 == 0 ? r.plain() : null),
                Form.of("on change and each 10 s", HEAD, r -> r.changed() || r.second() % 10 == 0 ? r.plain() : null),
                Form.of(
                        "on change, wide",
                        "time,power,voltage",
                        r -> r.iso() + "," + (r.changed() ? r.watts() : "") + ",230"),
                Form.of(
                        "a third lost",
                        HEAD,
                        r -> new Random(r.second() * 7919L).nextInt(3) == 0 && r.second() > 0 ? null : r.plain()),
                Form.of("seconds lost", HEAD, r -> r.time("dd/MM/yyyy HH:mm,") + r.watts()));
    }

    static Stream<Form> values() {
        return Stream.concat(
                Stream.of(
                                "",
                                "NaN",
                                "inf",
                                "-Infinity",
                                "#N/A",
                                "null",
                                "unavailable",
                                "?",
                                "-",
                                "ERR",
                                "1e38",
                                "-9999",
                                "65535",
                                "4294967295",
                                "250000")
                        .map(word -> Form.of(
                                "\"" + word + "\"",
                                HEAD,
                                r -> r.second() % 400 == 50 ? r.iso() + "," + word : r.plain())),
                Stream.of(
                        Form.of(
                                "several absurd in a row",
                                HEAD,
                                r -> r.second() / 5 == 10 ? r.iso() + ",4294967295" : r.plain()),
                        Form.of(
                                "absurd reactive",
                                "time,p,q",
                                r -> r.plain() + (r.second() == 399 ? ",9999999" : ",20")),
                        Form.of("export", HEAD, r -> r.iso() + "," + (r.watts() - 1500)),
                        Form.of("apparent", "time,S (kVA)", r -> r.iso() + r.kilowatts(",%.4f")),
                        Form.of("beside a counter", "time,a,b", r -> r.plain() + "," + (5000 + r.second() / 100.0))));
    }

    @ParameterizedTest
    @MethodSource({"order", "summerTime", "rates", "values"})
    void formGivesTheEightEvents(Form form) {
        assertThat(read(form.text()).meters()).singleElement().satisfies(Home::assertHasTheEightEvents);
    }

    @Test
    void metersMayComeInBlocksOrInterleavedOrSideBySide() {
        for (String text : List.of(
                Home.text("meter,time,power", r -> "a," + r.plain()) + Home.text("", r -> "b," + r.plain()),
                Home.text("time,power,house_id", r -> r.plain() + ",1\n" + r.plain() + ",2"),
                Home.text("time,power,id", r -> r.plain() + ",1\n" + r.plain() + ",2"),
                Home.text("time,power,room", r -> r.plain() + ",hall\n" + r.plain() + ",shed"),
                Home.text("time,power,room", r -> r.plain() + ",hall") + Home.text("", r -> r.plain() + ",shed"),
                Home.text("", r -> "7," + r.plain() + "\n8," + r.plain()),
                Home.text("time,fridge,kettle", r -> r.plain() + "," + r.watts()),
                Home.text("time,P1,Q1,P2,Q2", r -> r.plain() + ",3," + r.watts() + ",4"))) {
            assertThat(read(text).meters())
                    .as(text.substring(0, 60))
                    .hasSize(2)
                    .allSatisfy(Home::assertHasEveryReading);
        }
    }

    @Test
    void badMetersDoNotSinkTheGoodOne() {
        String text = Home.text(
                "meter,time,power",
                r -> "counter," + r.iso() + "," + r.second() + "\ngood," + r.plain() + "\nempty," + r.iso()
                        + ",\nwords," + r.iso() + ",high");

        assertThat(read(text).meters()).extracting(Meter::name).containsExactly("good");
        assertThat(detect(text).warnings())
                .contains("\"counter\" is left out", "\"empty\" is left out", "\"words\" is left out");
    }

    @Test
    void noEventIsInventedAcrossAnOutage() {
        Outcome outcome = detect(Home.text(HEAD, r -> r.second() > 1000 && r.second() < 1200 ? null : r.plain()));

        assertThat(outcome.rows()).hasSize(7);
        assertThat(outcome.warnings()).contains("1 gap", "2024-03-21T09:16:40", "--longest-gap");
    }

    private static String several(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private static Form reordered(String name, String text, Consumer<List<String>> change) {
        List<String> rows =
                new ArrayList<>(text.lines().filter(line -> !line.equals(HEAD)).toList());
        change.accept(rows);
        return new Form(name, (text.startsWith(HEAD) ? HEAD + "\n" : "") + String.join("\n", rows) + "\n");
    }
}
