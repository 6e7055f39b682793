package org.loadevents.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows on their way through bundles, with a plain sort in the place of Spark's shuffle. */
class BundleMergeTest {
    private static final BundleLayout LAYOUT =
            new BundleLayout(List.of(CellKind.NUMBER, CellKind.TEXT), 2, 0, BundleLayout.NONE);
    private static final double START = SimulatedFleet.START;

    private record Reading(String meter, Double time, String note) {
        InternalRow row() {
            return new GenericInternalRow(
                    new Object[] {time, UTF8String.fromString(note), UTF8String.fromString(meter)});
        }

        String text() {
            String when = time == null ? "" : Double.isFinite(time) ? new BigDecimal(time).toPlainString() : "NaN";
            return meter + " " + when + " " + (note == null ? "" : note);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void rowsComeOutAsAStableSortByMeterAndTimeGivesThem(int seed) {
        Random random = new Random(seed);
        List<String> meters = List.of("", "a", "Zähler 7");
        List<Double> odd = List.of(Double.NaN, Double.POSITIVE_INFINITY, -1e9, 0.0, -0.0, 0.5);
        int seconds = (int) Math.pow(10, seed);
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < 30_000; i++) {
            int kind = random.nextInt(50);
            Double time = kind < odd.size() ? odd.get(kind) : Double.valueOf(START + random.nextInt(seconds));
            readings.add(new Reading(
                    meters.get(random.nextInt(meters.size())), kind == 10 ? null : time, kind == 11 ? null : "µ" + i));
        }

        List<String> merged = allOf(new BundleMerge(shuffled(readings, seed).iterator(), LAYOUT));

        readings.sort(Comparator.comparing(Reading::meter)
                .thenComparing(
                        Reading::time,
                        Comparator.nullsFirst(Comparator.comparingDouble(time -> time == 0 ? 0 : time))));
        assertThat(merged).isEqualTo(readings.stream().map(Reading::text).toList());
    }

    @Test
    void rowsOfAMeterThatAreLeftUnreadDoNotReachTheNext() {
        List<Reading> readings = List.of(
                new Reading("a", START, "1"), new Reading("b", START, "2"), new Reading("a", START + 86_400, "3"));
        BundleMerge merge = new BundleMerge(shuffled(readings, 1).iterator(), LAYOUT);

        assertThat(merge.nextMeter()).isEqualTo("a");
        assertThat(allOf(merge)).containsExactly(readings.get(1).text());
    }

    /** The scales are those of seconds, milliseconds and nanoseconds. At 0 all rows have one time. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e3, 1e9, 0})
    void lessThanTwoHoursOfAShuffledDayAreHeldAtOnce(double scale) {
        List<Reading> readings = new ArrayList<>(IntStream.range(0, 86_400)
                .mapToObj(i -> new Reading("a", (START + i) * scale, null))
                .toList());
        Collections.shuffle(readings, new Random(1));
        List<InternalRow> bundles = shuffled(readings, 30);
        ListIterator<InternalRow> source = bundles.listIterator();
        BundleMerge merge = new BundleMerge(source, LAYOUT);

        merge.nextMeter();
        int counted = 0;
        long held = 0;
        long most = 0;
        while (merge.nextRow() != null) {
            for (; counted < source.nextIndex(); counted++) {
                held += bundles.get(counted).getBinary(2).length / (2 * Long.BYTES);
            }
            most = Math.max(most, held--);
        }

        assertThat(merge.finishMeter()).isEqualTo(86_400);
        assertThat(most).isLessThan(7200);
    }

    @Test
    void bundlesLeaveBeforeAPartitionOfVeryManyMetersIsReadThrough() {
        List<InternalRow> readings = IntStream.range(0, 200_000)
                .mapToObj(i -> new Reading("m" + i, START, null).row())
                .toList();
        ListIterator<InternalRow> source = readings.listIterator();
        RowBundler bundler = new RowBundler(source, LAYOUT);

        List<String> meters = new ArrayList<>(List.of(bundler.next().getString(0)));
        assertThat(source.hasNext()).isTrue();

        bundler.forEachRemaining(bundle -> meters.add(bundle.getString(0)));
        assertThat(meters).hasSize(200_000);
        assertThat(meters.stream().distinct().count()).isEqualTo(200_000);
    }

    private static List<InternalRow> shuffled(List<Reading> readings, int partitions) {
        List<InternalRow> bundles = new ArrayList<>();
        for (int i = 0; i < partitions; i++) {
            List<Reading> own =
                    readings.subList(i * readings.size() / partitions, (i + 1) * readings.size() / partitions);
            new RowBundler(own.stream().map(Reading::row).iterator(), LAYOUT)
                    .forEachRemaining(bundle -> bundles.add(withPosition(bundle, bundles.size())));
        }
        bundles.sort(Comparator.comparing((InternalRow bundle) -> bundle.getString(0))
                .thenComparingDouble(bundle -> bundle.getDouble(1)));
        return bundles;
    }

    private static InternalRow withPosition(Row bundle, long position) {
        return new GenericInternalRow(new Object[] {
            UTF8String.fromString(bundle.getString(0)), bundle.get(1), bundle.get(2), bundle.get(3), position
        });
    }

    private static List<String> allOf(BundleMerge merge) {
        List<String> rows = new ArrayList<>();
        for (String meter = merge.nextMeter(); meter != null; meter = merge.nextMeter()) {
            for (SparkRow row = merge.nextRow(); row != null; row = merge.nextRow()) {
                rows.add(meter + " " + row.cell(0) + " " + row.cell(1));
            }
        }
        return rows;
    }
}
