package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Rows that are like the one above take a quick way through the reader. A row of another width never does, so a note
 * in every second row gives the result of reading each in full.
 */
class LikeRowsPropertiesTest extends Folder {
    private static final List<String> TIMES = List.of(
            "yyyy-MM-dd'T'HH:mm:ss'Z'",
            "yyyy-MM-dd HH:mm:ss.SSS",
            "yyyy-MM-dd HH:mm:ss.SSSSSSSSS'+02:00'",
            "dd.MM.yyyy;HH:mm:ss",
            "M/d/yyyy h:mm:ss a",
            "HH:mm:ss",
            "A");

    static IntStream seeds() {
        return IntStream.range(0, 28);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void quickWayChangesNothing(int seed) {
        Random random = new Random(seed * 104_729L);
        String pattern = TIMES.get(seed % TIMES.size());
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        String header = "meter;" + (pattern.contains(";") ? "date;" : "") + "time;power;reactive;note\n";
        StringBuilder plain = new StringBuilder(header);
        StringBuilder noted = new StringBuilder(header);
        LocalDateTime time = Home.START;
        double watts = 200;
        for (int row = 0; row < 5000; row++) {
            time = row == 2500 ? Home.START : time.plusSeconds(random.nextInt(100) == 0 ? random.nextInt(-3, 90) : 1);
            watts = random.nextInt(150) == 0 ? random.nextInt(3000) : watts;
            String power = random.nextInt(300) == 0
                    ? "n/a"
                    : String.format(Locale.GERMANY, "%.1f", watts + random.nextDouble());
            String line = (row < 2500 ? "a;" : "b;")
                    + time.plusNanos(random.nextInt(50_000_000)).format(format) + ";" + power + ";"
                    + random.nextInt(-9, 9);
            plain.append(line).append('\n');
            noted.append(line).append(row % 2 == 0 ? "\n" : ";\"-\"\n");
        }

        Outcome quick = detect(plain.toString());
        Outcome full = detect(noted.toString());

        assertThat(quick.rows()).hasSizeGreaterThan(10);
        assertThat(quick).isEqualTo(full);
    }
}
