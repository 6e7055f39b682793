package org.loadevents.tables.columns;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns that the user names. Null, or no power column, leaves a role to be guessed; {@link #NONE} says that no
 * column has it.
 *
 * @param subtract the columns or series that count negatively
 * @param total whether the building is wanted as one meter
 * @param hasVolts whether the voltage is stated, so that current gives power
 */
public record ColumnChoices(
        @Nullable String time,
        List<String> power,
        @Nullable String reactive,
        @Nullable String meter,
        List<String> subtract,
        boolean total,
        boolean hasVolts) {
    public static final String NONE = "<none>";

    /** Everything is guessed. */
    public static final ColumnChoices GUESSED = new ColumnChoices(null, List.of(), null, null);

    public ColumnChoices {
        power = List.copyOf(power);
        subtract = List.copyOf(subtract);
    }

    public ColumnChoices(@Nullable String time, List<String> power, @Nullable String reactive, @Nullable String meter) {
        this(time, power, reactive, meter, List.of(), false, false);
    }

    public ColumnChoices withTime(@Nullable String column) {
        return new ColumnChoices(column, power, reactive, meter, subtract, total, hasVolts);
    }

    public ColumnChoices withMeter(@Nullable String column) {
        return new ColumnChoices(time, power, reactive, column, subtract, total, hasVolts);
    }

    /** Whether several series are to become one. */
    public boolean combines() {
        return total || !subtract.isEmpty();
    }
}
