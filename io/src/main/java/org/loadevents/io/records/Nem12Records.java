package org.loadevents.io.records;

import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.RowSource;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/**
 * The readings of NEM12, the format of Australia's meter data. A record 200 names a meter's register, its unit and its
 * interval, and each record 300 after it holds a day.
 */
public final class Nem12Records implements Supplier<@Nullable Fields> {
    private static final int MINUTES_A_DAY = 1440;
    private static final int SITE = 1;
    private static final int REGISTER = 4;
    private static final int UNIT = 7;
    private static final int MINUTES = 8;

    private final RowSource rows;
    private @Nullable Row register;
    private @Nullable Row day;
    private int minutes = MINUTES_A_DAY;
    private int minute = MINUTES_A_DAY;

    public Nem12Records(RowSource rows) {
        this.rows = rows;
    }

    /** Whether a file that begins with these rows is of this kind. Some downloads lack the record 100. */
    public static boolean begin(List<Row> first) {
        int at = !first.isEmpty() && first.get(0).has(0, "100") ? 1 : 0;
        return first.size() > at + 1
                && isRegister(first.get(at))
                && first.get(at + 1).has(0, "300");
    }

    @Override
    public @Nullable Fields get() {
        while (minute >= MINUTES_A_DAY || day == null || register == null) {
            Row row = rows.next();
            if (row == null) {
                return null;
            }
            take(row);
        }
        String name = register.cell(REGISTER);
        String direction = name.startsWith("B") || name.startsWith("K") ? "export " : "import ";
        Map<String, String> values = new LinkedHashMap<>();
        values.put("meter", register.cell(SITE) + "/" + direction + (name.isEmpty() ? "" : name.substring(1)));
        values.put("time", day.cell(1) + " " + LocalTime.MIN.plusMinutes(minute));
        values.put("value", day.cell(2 + minute / minutes));
        values.put("unit", register.cell(UNIT));
        minute += minutes;
        return new Fields(day.line(), values);
    }

    private void take(Row row) {
        if (row.has(0, "200")) {
            if (!isRegister(row)) {
                throw new InputException(Message.of(
                        "Line %d of this NEM12 file has no unit or no interval. Download it again.", row.line()));
            }
            register = row;
            minutes = Integer.parseInt(row.cell(MINUTES));
        } else if (row.has(0, "300")) {
            day = row;
            minute = 0;
        }
    }

    private static boolean isRegister(Row row) {
        return row.has(0, "200") && row.isWord(UNIT) && row.cell(MINUTES).matches("0?[15]|10|15|30|60");
    }
}
