package org.loadevents.tables.time;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.loadevents.tables.message.Decimals;

/** A time as the user's table has it. */
public sealed interface Time {
    /** As written to a file: a plain number, or ISO 8601. */
    String text();

    /** A number in the unit of the time column, or a row's position from 0. */
    record Numeric(BigDecimal value) implements Time {
        @Override
        public String text() {
            return Decimals.text(value);
        }
    }

    /** What a wall clock shows. */
    record Local(LocalDateTime value) implements Time {
        @Override
        public String text() {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(value);
        }
    }

    /** An instant, with its zone or offset. */
    record Zoned(ZonedDateTime value) implements Time {
        @Override
        public String text() {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(value);
        }
    }
}
