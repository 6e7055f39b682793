package org.loadevents.tables.columns;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.loadevents.tables.output.EventTable;

/**
 * Which columns of a table of events, ours or one from elsewhere, say when and where. Each is a position, or {@link
 * Layout#ABSENT}.
 *
 * @param start absent only if no column can be a time
 * @param end absent if the events are instants
 */
public record EventLayout(int start, int end, int meter, int deltaP) {
    /** Guesses from names and types. */
    public static EventLayout guess(List<Column> columns) {
        List<ColumnName> headings =
                columns.stream().map(column -> new ColumnName(column.name())).toList();
        IntPredicate canBeTime = i -> columns.get(i).type() != Column.Type.OTHER
                && headings.get(i).quantity() != Quantity.ACTIVE
                && !headings.get(i).hasWord("duration", "index", "idx");
        IntPredicate isDateTime = i -> columns.get(i).isDateTime();
        int named = first(
                columns,
                canBeTime.and(i -> headings.get(i)
                        .hasWord("end", "endtime", "stop", "finish", "until", "to", "ende", "bis", "fin")));
        int start = first(
                columns,
                canBeTime.and(i -> headings.get(i)
                        .hasWord("start", "starttime", "begin", "onset", "from", "beginn", "von", "anfang", "debut")),
                isDateTime.and(i -> i != named),
                canBeTime.and(i -> i != named && headings.get(i).isTime()),
                canBeTime.and(i -> columns.size() == 1));
        boolean startIsDateTime = start != ABSENT && isDateTime.test(start);
        int end = named != ABSENT ? named : first(columns, isDateTime.and(i -> startIsDateTime && i > start));
        int meter = first(
                columns,
                i -> columns.get(i).name().equalsIgnoreCase(EventTable.METER),
                i -> headings.get(i).isMeterNumber());
        int deltaP = first(
                columns,
                i -> columns.get(i).name().equalsIgnoreCase(EventTable.DELTA_P.name())
                        && columns.get(i).type() == Column.Type.NUMBER);
        return new EventLayout(start, end, meter, deltaP);
    }

    private static int first(List<Column> columns, IntPredicate... bestFirst) {
        for (IntPredicate test : bestFirst) {
            int found =
                    IntStream.range(0, columns.size()).filter(test).findFirst().orElse(ABSENT);
            if (found != ABSENT) {
                return found;
            }
        }
        return ABSENT;
    }
}
