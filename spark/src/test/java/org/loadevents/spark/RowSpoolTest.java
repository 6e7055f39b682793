package org.loadevents.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowSpoolTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 10_000, 25_001})
    void rowsComeBackInTheirOrder(int count) {
        List<Row> rows = rows(count);
        RowSpool spool = new RowSpool();
        rows.forEach(spool::add);

        assertThat(Stream.generate(spool::poll).takeWhile(Objects::nonNull).toList())
                .isEqualTo(rows);
        spool.clear();
    }

    @Test
    void rowsOfAMeterThatFailedAreGone() {
        RowSpool spool = new RowSpool();
        rows(15_000).forEach(spool::add);
        spool.clear();
        spool.add(RowFactory.create("why"));

        assertThat(Stream.generate(spool::poll).takeWhile(Objects::nonNull)).containsExactly(RowFactory.create("why"));
        spool.clear();
    }

    private static List<Row> rows(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> RowFactory.create("m", RowFactory.create(i, null)))
                .toList();
    }
}
