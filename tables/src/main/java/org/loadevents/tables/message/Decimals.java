package org.loadevents.tables.message;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers with a point, no exponent and no needless zeros, in every locale. */
public final class Decimals {
    private static final double LARGEST_SCALED = 1e13;
    private static final double CLEAR_OF_A_TIE = 0.49;

    private Decimals() {}

    /** The number, rounded to at most so many decimal places. */
    public static String text(double value, int places) {
        double scaled = value * Math.pow(10, places);
        // Only near a tie does it take the exact decimal digits to round, and those are slow to find.
        if (Math.abs(scaled) < LARGEST_SCALED && Math.abs(scaled - Math.rint(scaled)) < CLEAR_OF_A_TIE) {
            long digits = (long) Math.rint(scaled);
            int scale = places;
            for (; scale > 0 && digits % 10 == 0; scale--) {
                digits /= 10;
            }
            return withPoint(digits, scale);
        }
        return Double.isFinite(value)
                ? text(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN))
                : String.valueOf(value);
    }

    /** For a message, in which 1e38 is not to be written out. */
    public static String shortText(double value) {
        return Math.abs(value) < 1e12 ? text(value, 1) : String.valueOf(value);
    }

    public static String text(BigDecimal value) {
        return (value.scale() == 0 ? value : value.stripTrailingZeros()).toPlainString();
    }

    private static String withPoint(long digits, int scale) {
        if (scale == 0) {
            return Long.toString(digits);
        }
        StringBuilder text = new StringBuilder().append(Math.abs(digits));
        text.insert(0, "0".repeat(Math.max(0, scale + 1 - text.length())));
        text.insert(text.length() - scale, '.');
        return text.insert(0, digits < 0 ? "-" : "").toString();
    }
}
