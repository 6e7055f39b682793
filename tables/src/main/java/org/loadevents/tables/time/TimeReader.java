package org.loadevents.tables.time;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cleaning.MeterRows;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/**
 * Reads a column of written date-times in any usual spelling. Not thread-safe.
 *
 * <p>Whether 03/04 is in March or April may show only in the last row. So such dates are read day first, and put right
 * by {@link #corrected} or {@link MeterRows#correctDates} once all rows have been read.
 */
public final class TimeReader {
    /** What a written time consists of. */
    public enum Shape {
        NONE,
        DATE,
        CLOCK,
        LOCAL,
        ZONED
    }

    private static final long NO_DAY = Long.MIN_VALUE;

    private final @Nullable DateOrder stated;
    private final TimeFields fields = new TimeFields();
    private final LongSummaryStatistics daysIfDayFirst = new LongSummaryStatistics();
    private final LongSummaryStatistics daysIfMonthFirst = new LongSummaryStatistics();
    private @Nullable String dayFirstProof;
    private @Nullable String monthFirstProof;
    private @Nullable String ambiguous;
    private @Nullable String shortYear;
    private @Nullable String yearFirstProof;
    private final int[] shortDate = new int[3];
    private boolean yearLastProven;
    private boolean looksAmerican;
    private boolean sawPlainDate;
    private boolean sawClockAlone;
    private boolean started;
    private long lastDateKey = -1;
    private long lastDay;
    private long micros;
    private @Nullable ZoneId zone;

    /** @param order as the user states it, or null */
    public TimeReader(@Nullable DateOrder order) {
        this.stated = order;
    }

    /** What a text would be read as. It leaves no trace in the reading of the column. */
    public Shape shapeOf(String text) {
        if (!fields.scan(text)) {
            return Shape.NONE;
        }
        if (fields.dateCount == 0) {
            return Shape.CLOCK;
        }
        if (day(DateOrder.DMY) == NO_DAY && day(DateOrder.MDY) == NO_DAY && day(DateOrder.YMD) == NO_DAY) {
            return Shape.NONE;
        }
        return fields.clockMicros < 0 ? Shape.DATE : fields.zone == null ? Shape.LOCAL : Shape.ZONED;
    }

    /** Reads the next row's time, for {@link #micros} and {@link #zone}; false if the text is not a time. */
    public boolean read(String text) {
        if (!fields.scan(text)) {
            return false;
        }
        long day = fields.dateCount == 0 ? dayOfClockAlone() : dayOfDate(text);
        if (day == NO_DAY) {
            return false;
        }
        // The first row decides whether the column has zones. A later row without one keeps the zone before it.
        zone = !started || (zone != null && fields.zone != null) ? fields.zone : zone;
        started = true;
        micros = day * Micros.DAY + Math.max(0, fields.clockMicros);
        if (zone instanceof ZoneOffset offset) {
            micros -= offset.getTotalSeconds() * Micros.SECOND;
        } else if (zone != null) {
            micros = Micros.of(Micros.local(micros).atZone(zone));
        }
        return true;
    }

    /** Takes a time that needs no reading: an instant in a zone or, with no zone, a time on the local clock. */
    public boolean take(long timeMicros, @Nullable ZoneId timeZone) {
        micros = timeMicros;
        zone = timeZone;
        return true;
    }

    /** Where the dates leave it open, the month is taken to come first. */
    public void expectMonthFirst() {
        looksAmerican = true;
    }

    /** The time last read, as {@link MeterRows#addDateTime} takes it. */
    public long micros() {
        return micros;
    }

    /** The zone of the time last read; null if it is a local time. */
    public @Nullable ZoneId zone() {
        return zone;
    }

    /** The time last read. */
    public Time time() {
        return zone == null
                ? new Time.Local(Micros.local(micros))
                : new Time.Zoned(Micros.instant(micros).atZone(zone));
    }

    /** A time that was read, as it is to be understood now that all rows have been. */
    public Time corrected(Time time) {
        if (time instanceof Time.Local local && isMonthFirst()) {
            return new Time.Local(local.value().with(swapped(local.value().toLocalDate())));
        }
        if (time instanceof Time.Zoned zoned && isMonthFirst()) {
            return new Time.Zoned(zoned.value().with(swapped(zoned.value().toLocalDate())));
        }
        return time;
    }

    /** What was assumed, once all rows have been read. Throws an {@link InputException} if they contradict. */
    public List<Message> warnings() {
        requireOneOrder();
        String remedy = "If that is wrong, state the order with {}.";
        List<Message> warnings = new ArrayList<>();
        if (fields.sharedZoneName != null && zone != null) {
            warnings.add(Message.of(
                    "Several time zones are called %s. It was taken as the %s one, UTC%s.",
                    fields.sharedZoneName,
                    fields.sharedZoneName.equalsIgnoreCase("bst") ? "British" : "North American",
                    TimeWords.offsetOf(fields.sharedZoneName)));
        }
        if (shortYear != null && !yearLastProven) {
            warnings.add(Message.of(
                            "The year of \"%s\" is ambiguous, and was taken to come last, with the %s first.",
                            shortYear, monthFirstProof != null || isMonthFirst() ? "month" : "day")
                    .withRemedy(remedy, InputOption.DATE_ORDER));
        } else if (ambiguous != null && dayFirstProof == null && monthFirstProof == null) {
            warnings.add(Message.of(
                            "Day and month are ambiguous in dates such as \"%s\"; the %s was taken to come first.",
                            ambiguous, isMonthFirst() ? "month" : "day")
                    .withRemedy(remedy, InputOption.DATE_ORDER));
        }
        if (sawClockAlone) {
            warnings.add(Message.of("The times have no date, so they are counted from 1970-01-01."));
        }
        return warnings;
    }

    private void requireOneOrder() {
        if (monthFirstProof != null && (dayFirstProof != null || (sawPlainDate && ambiguous != null))) {
            throw new InputException(Message.of("\"%s\" has the month first, but other dates do not.", monthFirstProof)
                    .withRemedy("Write all dates in one way, or state the order with {}.", InputOption.DATE_ORDER));
        }

        if (yearFirstProof != null && !yearLastProven) {
            throw new InputException(Message.of(
                            "From day to day, dates such as \"%s\" change as if the year came first.", yearFirstProof)
                    .withRemedy("If so, set {} to ymd.", InputOption.DATE_ORDER));
        }
    }

    /** With no proof, the order that keeps the recording shorter: days follow one another, months seldom do. */
    private boolean isMonthFirst() {
        if (ambiguous == null || dayFirstProof != null || monthFirstProof != null) {
            return ambiguous != null && monthFirstProof != null;
        }
        long longer = (daysIfDayFirst.getMax() - daysIfDayFirst.getMin())
                - (daysIfMonthFirst.getMax() - daysIfMonthFirst.getMin());
        return !sawPlainDate && (longer > 0 || (longer == 0 && looksAmerican));
    }

    private static LocalDate swapped(LocalDate date) {
        return date.getDayOfMonth() > 12
                ? date
                : LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue());
    }

    /** The day that puts the clock nearest to the row before, so that a recording can pass midnight. */
    private long dayOfClockAlone() {
        sawClockAlone |= !started;
        return started ? Math.floorDiv(micros - fields.clockMicros + Micros.DAY / 2, Micros.DAY) : 0;
    }

    private long dayOfDate(String text) {
        int[] date = fields.date;
        long key = ((date[0] * 10_000L + date[1]) * 10_000 + (fields.month > 0 ? 0 : date[2])) * 13 + fields.month;
        if (key != lastDateKey) {
            lastDateKey = key;
            lastDay = stated == null ? guessDay(text) : day(stated);
        }
        return lastDay;
    }

    private long guessDay(String text) {
        long dayFirst = day(DateOrder.DMY);
        if (fields.yearFirst || fields.month > 0) {
            sawPlainDate |= dayFirst != NO_DAY && fields.date[0] > 2001;
            return dayFirst;
        }
        long monthFirst = day(DateOrder.MDY);
        if (fields.date[2] < 100 && fields.dateSeparator != '.') {
            weighShortYear(text);
        }
        if (dayFirst == NO_DAY) {
            monthFirstProof = monthFirst == NO_DAY ? monthFirstProof : text;
            return monthFirst;
        }
        // Nobody writes the month first with points.
        if (monthFirst == NO_DAY || fields.dateSeparator == '.') {
            dayFirstProof = text;
            return dayFirst;
        }
        ambiguous = ambiguous == null && dayFirst != monthFirst ? text : ambiguous;
        looksAmerican |= fields.halfDay > 0;
        daysIfDayFirst.accept(dayFirst);
        daysIfMonthFirst.accept(monthFirst);
        return dayFirst;
    }

    /** In 24/03/21 the year may come first. The number that counts on by one from date to date is the day. */
    private void weighShortYear(String text) {
        int[] date = fields.date;
        boolean sameMiddle = date[1] == shortDate[1];
        yearLastProven |= day(DateOrder.YMD) == NO_DAY
                || (sameMiddle && date[2] == shortDate[2] && Math.abs(date[0] - shortDate[0]) == 1);
        if (sameMiddle && date[0] == shortDate[0] && Math.abs(date[2] - shortDate[2]) == 1) {
            yearFirstProof = text;
        }
        shortYear = shortYear == null ? text : shortYear;
        System.arraycopy(date, 0, shortDate, 0, date.length);
    }

    /** The day from 1970 of the date last scanned. A year of four digits or a month's name goes before the order. */
    private long day(DateOrder order) {
        int[] date = fields.date;
        if (fields.month > 0) {
            return fields.yearFirst ? day(date[0], fields.month, date[1]) : day(date[1], fields.month, date[0]);
        }
        return switch (fields.yearFirst ? DateOrder.YMD : order) {
            case YMD -> day(date[0], date[1], date[2]);
            case DMY -> day(date[2], date[1], date[0]);
            case MDY -> day(date[2], date[0], date[1]);
        };
    }

    private static long day(int written, int month, int day) {
        int year = written >= 100 ? written : written + (written < 69 ? 2000 : 1900);
        boolean exists =
                month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day).toEpochDay() : NO_DAY;
    }

    /** Whether the dates that were given so far must be put right by {@link #corrected}. */
    public boolean correctsDates() {
        return isMonthFirst();
    }

    /** As {@link #corrected(Time)}, for a time as {@link #micros} gave it. */
    public long corrected(long timeMicros, @Nullable ZoneId timeZone) {
        ZonedDateTime time = Micros.instant(timeMicros).atZone(timeZone == null ? ZoneOffset.UTC : timeZone);
        return isMonthFirst() ? Micros.of(time.with(swapped(time.toLocalDate()))) : timeMicros;
    }
}
