package org.loadevents.tables.columns;

import java.util.List;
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
 * @param channels at least one; if there are several, each is a meter
 * @param warnings what was assumed
 */
public record Layout(List<Column> columns, int time, int meter, List<Channel> channels, List<Message> warnings) {
    public static final int ABSENT = -1;

    /**
     * A power column and its reactive power column, or {@link #ABSENT}.
     *
     * @param name of the power column
     * @param unit that the power column's name states, if any
     * @param reactiveUnit that the reactive column's name states, if any
     */
    public record Channel(
            String name,
            int power,
            int reactive,
            @Nullable PowerUnit unit,
            @Nullable PowerUnit reactiveUnit) {}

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
        return meter != ABSENT || channels.size() > 1;
    }

    /** The name of a channel's meter, given the cell of the meter column. Empty if the table is of one meter. */
    public String meterName(String meterCell, Channel channel) {
        if (channels.size() == 1) {
            return meterCell;
        }
        return meter == ABSENT ? channel.name() : meterCell + "/" + channel.name();
    }
}
