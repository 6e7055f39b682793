package org.loadevents.tables.columns;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.TimeAxis;
import org.loadevents.tables.time.TimeReader;

/**
 * Which column of a table has which role, by position.
 *
 * @param time the time column, or {@link #ABSENT} if the order of the rows is the time
 * @param meter the column that tells meters apart, or {@link #ABSENT}
 * @param channels at least one
 * @param combines whether the channels, or else the series of the one channel, add up to one meter
 * @param warnings what was assumed
 */
public record Layout(
        List<Column> columns, int time, int meter, List<Channel> channels, boolean combines, List<Message> warnings) {
    public static final int ABSENT = -1;

    /**
     * A power column and its reactive power column, or {@link #ABSENT}.
     *
     * @param name of the power column
     * @param unit that the power column's name states, if any
     * @param reactiveUnit that the reactive column's name states, if any
     * @param voltage if the power column holds current, the column to multiply it by, or {@link #ABSENT}
     * @param powerFactor likewise
     */
    public record Channel(
            String name,
            int power,
            int reactive,
            @Nullable PowerUnit unit,
            @Nullable PowerUnit reactiveUnit,
            int voltage,
            int powerFactor) {
        public Channel(
                String name, int power, int reactive, @Nullable PowerUnit unit, @Nullable PowerUnit reactiveUnit) {
            this(name, power, reactive, unit, reactiveUnit, ABSENT, ABSENT);
        }
    }

    public Layout {
        columns = List.copyOf(columns);
        channels = List.copyOf(channels);
        warnings = List.copyOf(warnings);
    }

    /** Takes the user's choices and guesses the rest from names and types, or throws an {@link InputException}. */
    public static Layout guess(List<Column> columns, ColumnChoices choices) {
        return new ColumnGuess(columns).layout(choices);
    }

    /** A time column of text is for a {@link TimeReader}, and gives local times, whether or not it states zones. */
    public TimeAxis.Kind timeKind() {
        if (time == ABSENT) {
            return TimeAxis.Kind.ROW;
        }
        return switch (columns.get(time).type()) {
            case LOCAL_TIME, TEXT -> TimeAxis.Kind.LOCAL;
            case ZONED_TIME -> TimeAxis.Kind.ZONED;
            default -> TimeAxis.Kind.NUMBER;
        };
    }

    /** Whether tables about this one have a {@code meter} column. */
    public boolean hasMeters() {
        if (combines) {
            return meter != ABSENT && channels.size() > 1;
        }
        return meter != ABSENT
                || Description.registersOf(channels.stream()
                                        .map(channel -> Description.of(channel.name()))
                                        .toList())
                                .size()
                        > 1;
    }

    /** This layout with other channels, and one more warning. */
    public Layout with(List<Channel> others, Message warning) {
        return new Layout(
                columns,
                time,
                meter,
                others,
                combines,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }
}
