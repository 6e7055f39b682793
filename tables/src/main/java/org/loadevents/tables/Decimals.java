package org.loadevents.tables;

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

    static String text(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
