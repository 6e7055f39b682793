package org.loadevents.tables.time;

/** The unit of a time that is a number. */
public enum TimeScale {
    SECONDS("s", 1e6),
    MILLISECONDS("ms", 1e3),
    MICROSECONDS("us", 1),
    NANOSECONDS("ns", 1e-3),
    MINUTES("min", 60e6),
    HOURS("h", 3600e6),
    /** A spreadsheet's serial date: days from 30 December 1899. */
    DAYS("days", 86_400e6);

    private static final double SPREADSHEET_DAY_OF_EPOCH = 25_569;

    private final String symbol;
    private final double micros;

    TimeScale(String symbol, double micros) {
        this.symbol = symbol;
        this.micros = micros;
    }

    public String symbol() {
        return symbol;
    }

    public double micros() {
        return micros;
    }

    /** The number that stands for the start of 1970. */
    public double epoch() {
        return this == DAYS ? SPREADSHEET_DAY_OF_EPOCH : 0;
    }

    /** Whether a number, as a spreadsheet's date, falls between 1982 and 2119. */
    public static boolean canBeSpreadsheetDay(double number) {
        return number > 30_000 && number < 80_000;
    }

    /** The unit in which a number is a time since 1970 that falls between 1973 and the year 5000. */
    public static TimeScale ofEpochTime(double number) {
        double size = Math.abs(number);
        if (size >= 1e14) {
            return size >= 1e17 ? NANOSECONDS : MICROSECONDS;
        }
        return size >= 1e11 ? MILLISECONDS : SECONDS;
    }
}
