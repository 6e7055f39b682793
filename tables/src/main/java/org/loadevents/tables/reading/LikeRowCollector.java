package org.loadevents.tables.reading;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.LikeRows;
import org.loadevents.tables.cells.NumberReader;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.TextBatch;
import org.loadevents.tables.columns.Layout;

/** Adds the rows that are {@linkplain LikeRows like the one above} to that row's series, while time goes forward. */
final class LikeRowCollector {
    private final CellTable table;
    private final LikeRows like;
    private final boolean hasDateTimes;

    /** For each channel, the place of its active power among the numbers. Its reactive power is next, if it has any. */
    private final int[] places;

    private double time;

    /** @param namesSeries says which columns decide what series a row is of */
    LikeRowCollector(
            CellTable table, Layout layout, CellValues values, boolean hasDateTimes, IntPredicate namesSeries) {
        this.table = table;
        this.hasDateTimes = hasDateTimes;
        this.places = new int[layout.channels().size()];
        List<Integer> numbers = new ArrayList<>(hasDateTimes ? List.of() : List.of(layout.time()));
        for (int i = 0; i < places.length; i++) {
            Layout.Channel channel = layout.channels().get(i);
            places[i] = numbers.size();
            Stream.of(channel.power(), channel.reactive())
                    .filter(column -> column != ABSENT)
                    .forEach(numbers::add);
        }
        int width = table.names().size();
        this.like = new LikeRows(
                numbers.stream().mapToInt(column -> column).toArray(),
                numbers.stream().map(values::reader).toArray(NumberReader[]::new),
                IntStream.range(0, width)
                        .filter(i -> hasDateTimes && (i == layout.time() || table.isPartOfTime(i)))
                        .toArray(),
                IntStream.range(0, width).filter(namesSeries).toArray());
    }

    /** Gives how many rows were added after the one of this time and these series. */
    int add(Series[] ofRow, double timeOfRow, int most) {
        TextBatch batch = table.source().batch();
        time = timeOfRow;
        int count = 0;
        for (; count < most && like.comesNextIn(batch); count++) {
            double next = hasDateTimes ? time + like.stepMicros() : like.number(0);
            if (next <= time || ofRow[0].beginsAnewAt(next)) {
                break;
            }
            like.take(batch);
            time = next;
            for (int i = 0; i < places.length; i++) {
                double q = ofRow[i].channel().reactive() == ABSENT ? Double.NaN : like.number(places[i] + 1);
                ofRow[i].rows().add(next, like.number(places[i]), q);
            }
        }
        table.skipped().countRows(count);
        return count;
    }

    /** Of the row last added. */
    double time() {
        return time;
    }

    Row lastRow() {
        return like.last(table.source().batch());
    }
}
