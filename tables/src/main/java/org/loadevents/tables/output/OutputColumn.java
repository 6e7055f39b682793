package org.loadevents.tables.output;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.Decimals;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeAxis;

/** A column of a table that we write, with one row for each {@code T}: its name, its type and its cells. */
public final class OutputColumn<T> {
    /** The class of its cells: {@link Time}, {@link Double}, {@link Integer} or {@link String}. */
    public enum Type {
        TIME,
        NUMBER,
        INTEGER,
        TEXT
    }

    private interface Cell<T> {
        @Nullable
        Object of(T row, TimeAxis axis);
    }

    private final String name;
    private final Type type;
    private final Cell<T> cell;

    private OutputColumn(String name, Type type, Cell<T> cell) {
        this.name = name;
        this.type = type;
        this.cell = cell;
    }

    /** A column of engine times, written in the kind of time that came in. */
    public static <T> OutputColumn<T> time(String name, ToLongFunction<T> micros) {
        return new OutputColumn<>(name, Type.TIME, (row, axis) -> axis.timeAt(micros.applyAsLong(row)));
    }

    /** A column of numbers, missing where they are NaN. */
    public static <T> OutputColumn<T> number(String name, ToDoubleFunction<T> number) {
        return new OutputColumn<>(name, Type.NUMBER, (row, axis) -> {
            double value = number.applyAsDouble(row);
            return Double.isNaN(value) ? null : value;
        });
    }

    public static <T> OutputColumn<T> integer(String name, Function<T, @Nullable Integer> integer) {
        return new OutputColumn<>(name, Type.INTEGER, (row, axis) -> integer.apply(row));
    }

    public static <T> OutputColumn<T> text(String name, Function<T, @Nullable String> text) {
        return new OutputColumn<>(name, Type.TEXT, (row, axis) -> text.apply(row));
    }

    /** This column in a table of things that each hold a {@code T}. */
    public <R> OutputColumn<R> from(Function<R, T> part) {
        return new OutputColumn<>(name, type, (row, axis) -> cell.of(part.apply(row), axis));
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    /** The cell, of the class that {@link #type} says; null if it is missing. */
    public @Nullable Object cell(T row, TimeAxis axis) {
        return cell.of(row, axis);
    }

    /** The cell as a file has it: numbers to three decimal places, and nothing if it is missing. */
    public String cellText(T row, TimeAxis axis) {
        Object value = cell(row, axis);
        if (value instanceof Time time) {
            return time.text();
        }
        if (value instanceof Double number) {
            return Decimals.text(number, 3);
        }
        return value == null ? "" : value.toString();
    }
}
