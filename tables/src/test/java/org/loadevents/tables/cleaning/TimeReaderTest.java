package org.loadevents.tables.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.tables.time.DateOrder;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeReader;

class TimeReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-21 21:05:07,25                         | 2024-03-21T21:05:07.25
            2024-03-21T21:05:07.123456789Z                 | 2024-03-21T21:05:07.123456Z
            2024-03-21 21:05:07 -0330                      | 2024-03-21T21:05:07-03:30
            2024-03-21T21:05+01:00[Europe/Berlin]          | 2024-03-21T21:05:00+01:00
            2024-03-21 21:05:07 America/New_York           | 2024-03-21T21:05:07-04:00
            Thu Mar 21 2024 21:05:07 GMT+0100 (Mitteleuropa) | 2024-03-21T21:05:07+01:00
            Thu, 21 Mar 2024 21:05:07 CET                  | 2024-03-21T21:05:07+01:00
            March 21st, 2024 at 9:05 p.m.                  | 2024-03-21T21:05:00
            3/21/24 12:05:07 AM                            | 2024-03-21T00:05:07
            21. Mai 2024 21.05.07                          | 2024-05-21T21:05:07
            21-MAR-24 09.05.07.000000 PM                   | 2024-03-21T21:05:07
            2024-03-21 21:05:07 IST                        | 2024-03-21T21:05:07
            2024-03-21_21-05-07                            | 2024-03-21T21:05:07
            2024-03-21 24:00:00                            | 2024-03-22T00:00:00
            """)
    void spellingIsRead(String written, String iso) {
        assertThat(read(null, written)).containsExactly(iso);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "180.6",
                "09:58.0",
                "Total",
                "2024-02-30 09:00",
                "2024-03-21 25:00",
                "2024-03-21 Mar 21",
                "13/13/2024"
            })
    void whatIsNoTimeIsNotRead(String written) {
        assertThat(new TimeReader(null).read(written)).isFalse();
    }

    @Test
    void laterDateSettlesTheOrderOfEarlierOnes() {
        assertThat(read(null, "03/12/2024 09:00", "03/13/2024 09:00")).startsWith("2024-03-12T09:00:00");
        assertThat(read(null, "12/03/2024 09:00", "13/03/2024 09:00")).startsWith("2024-03-12T09:00:00");
    }

    @Test
    void withoutProofDaysFollowOneAnotherAndTheSettingIsNamed() {
        TimeReader reader = new TimeReader(null);
        reader.read("03/04/2024 23:59");

        assertThat(reader.warnings()).singleElement().asString().contains("--date-order");
        assertThat(read(null, "03/04/2024 23:59", "03/05/2024 00:00")).startsWith("2024-03-04T23:59:00");
        assertThat(read(DateOrder.YMD, "03/04/05 09:00")).containsExactly("2003-04-05T09:00:00");
    }

    @Test
    void datesThatContradictAreRefused() {
        assertThatThrownBy(() -> read(null, "13/03/2024 09:00", "03/14/2024 09:00"))
                .hasMessageContaining("--date-order");
    }

    @Test
    void clockAlonePassesMidnight() {
        assertThat(read(null, "23:59:59", "00:00:00")).containsExactly("1970-01-01T23:59:59", "1970-01-02T00:00:00");
    }

    @Property(tries = 300, seed = "1")
    void timeIsReadAlikeWhateverCameBefore(@ForAll long seed) {
        Random random = new Random(seed);
        TimeReader reader = new TimeReader(DateOrder.MDY);
        char[] text = List.of("2024-03-21T23:59:58+01:00", "3/21/2024 12:05:07.25 AM")
                .get(random.nextInt(2))
                .toCharArray();
        for (int i = 0; i < 20; i++) {
            int at = random.nextInt(text.length);
            text[at] = Character.isDigit(text[at]) ? (char) ('0' + random.nextInt(7)) : text[at];
            TimeReader fresh = new TimeReader(DateOrder.MDY);
            boolean isTime = fresh.read(new String(text));

            assertThat(reader.read(new String(text))).isEqualTo(isTime);
            assertThat(isTime ? reader.time() : null).isEqualTo(isTime ? fresh.time() : null);
        }
    }

    private static List<String> read(DateOrder order, String... column) {
        TimeReader reader = new TimeReader(order);
        List<Time> times = new ArrayList<>();
        for (String cell : column) {
            assertThat(reader.read(cell)).as(cell).isTrue();
            times.add(reader.time());
        }
        reader.warnings();
        return times.stream().map(time -> reader.corrected(time).text()).toList();
    }
}
