package org.loadevents.spark;

import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.time.DateOrder;
import org.loadevents.tables.time.TimeReader;

/**
 * The place of a time that is text in the sort. Each cell is read by itself, so that a task that is run again sorts
 * alike. What a time means is settled later, from all rows of its meter, and they are put in order again if need be.
 */
record TextTimeOrder(@Nullable DateOrder order) implements UDF1<@Nullable String, @Nullable Double> {
    @Override
    public @Nullable Double call(@Nullable String text) {
        if (text == null) {
            return null;
        }
        if (isPlainNumber(text)) {
            return Double.valueOf(text);
        }
        TimeReader reader = new TimeReader(order);
        // A time of day with no date is placed by the rows before it.
        return reader.shapeOf(text) != TimeReader.Shape.CLOCK && reader.read(text)
                ? Double.valueOf((double) reader.micros())
                : null;
    }

    static boolean isPlainNumber(String text) {
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
        }
        return digits > 0 && digits == text.length() - (text.indexOf('.') < 0 ? 0 : 1);
    }
}
