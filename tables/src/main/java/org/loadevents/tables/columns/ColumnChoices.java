package org.loadevents.tables.columns;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns that the user names. Null, or no power column, leaves a role to be guessed; {@link #NONE} says that no
 * column has it.
 */
public record ColumnChoices(
        @Nullable String time,
        List<String> power,
        @Nullable String reactive,
        @Nullable String meter) {

    public static final String NONE = "<none>";

    /** Everything is guessed. */
    public static final ColumnChoices GUESSED = new ColumnChoices(null, List.of(), null, null);

    public ColumnChoices {
        power = List.copyOf(power);
    }
}
