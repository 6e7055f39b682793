package org.loadevents.knime.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.loadevents.engine.event.Event;

/**
 * Something that was read from a row of an input table, or derived from it.
 *
 * @param row null if a node came up with the value itself
 */
public record Sourced<T>(T value, @Nullable DataRow row) {
    /** The values alone. */
    public static <T> List<T> values(List<Sourced<T>> all) {
        return all.stream().map(Sourced::value).toList();
    }

    /** Gives each result the row of the input in its place. */
    public static <T> List<Sourced<T>> paired(List<T> results, List<? extends Sourced<?>> inputs) {
        return IntStream.range(0, results.size())
                .mapToObj(i -> new Sourced<>(results.get(i), inputs.get(i).row()))
                .toList();
    }

    /** Gives each result the row of its event, if that is among the inputs. Its motif and kind may have changed. */
    public static <T> List<Sourced<T>> traced(
            List<T> results, Function<T, Event> eventOf, List<Sourced<Event>> inputs) {
        Map<Event, DataRow> rows = new HashMap<>();
        inputs.forEach(input -> rows.putIfAbsent(unlabelled(input.value()), input.row()));
        return results.stream()
                .map(result -> new Sourced<>(result, rows.get(unlabelled(eventOf.apply(result)))))
                .toList();
    }

    /** What stays the same about an event from stage to stage. */
    public static Event unlabelled(Event event) {
        return event.withMotif(Event.NO_MOTIF).asStep();
    }

    /** The text of the row's cell in a column; empty if the cell is missing or the position is negative. */
    public String text(int column) {
        return row == null || column < 0 ? "" : Cells.text(row.getCell(column));
    }

    /** As {@link #text}, for a number; NaN if there is none. */
    public double number(int column) {
        return row == null || column < 0 ? Double.NaN : Cells.number(row.getCell(column));
    }
}
