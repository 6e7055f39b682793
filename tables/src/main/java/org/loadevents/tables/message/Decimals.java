package org.loadevents.tables.message;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers with a point, no exponent and no needless zeros, in every locale. */
public final class Decimals {
    private Decimals() {}

    /** The number, rounded to at most so many decimal places. */
    public static String text(double value, int places) {
        return Double.isFinite(value)
                ? text(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN))
                : String.valueOf(value);
    }

    /** For a message, in which 1e38 is not to be written out. */
    public static String shortText(double value) {
        return Math.abs(value) < 1e12 ? text(value, 1) : String.valueOf(value);
    }

    public static String text(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
