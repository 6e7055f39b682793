package org.loadevents.tables.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.time.TimeWords.Meaning;

/**
 * Takes a written time apart, whatever its spelling, and leaves open what the numbers of its date mean. It is used
 * again for each row and makes no objects, where trying one formatter after another would take longer than detection.
 */
final class TimeFields {
    private static final int MOST_WORDS = 1000;

    /** The numbers outside the clock, in the order written. */
    final int[] date = new int[3];

    int dateCount;
    boolean yearFirst;
    /** The character after the date's first number. */
    char dateSeparator;
    /** From 1 if it was written as a word, otherwise 0. */
    int month;
    /** From midnight; negative if there is no clock. */
    long clockMicros;
    /** As in {@link Meaning}. */
    int halfDay;

    @Nullable
    ZoneId zone;

    /** The last name that several zones share, such as CST, in any text so far. */
    @Nullable
    String sharedZoneName;

    private final Map<String, Meaning> words = new HashMap<>();
    private ZoneOffset lastOffset = ZoneOffset.UTC;
    private boolean hasOffset;
    private String text = "";
    private int at;
    private boolean scanned;
    /** Where the text has the two digits of its second; negative if it has none. */
    private int secondAt = -1;

    /** Whether the text has the shape of a date, a clock or both. */
    boolean scan(String written) {
        if (!scanOtherSecond(written)) {
            secondAt = -1;
            scanned = scanAll(written);
        }
        return scanned;
    }

    /** Most rows differ from the one before in their seconds alone. */
    private boolean scanOtherSecond(String written) {
        int after = secondAt + 2;
        if (secondAt < 0 || !scanned || written.length() != text.length()) {
            return false;
        }
        int tens = written.charAt(secondAt) - '0';
        char ones = written.charAt(secondAt + 1);
        if (tens < 0
                || tens > 5
                || !isDigit(ones)
                || !written.regionMatches(0, text, 0, secondAt)
                || !written.regionMatches(after, text, after, text.length() - after)) {
            return false;
        }
        clockMicros += (10L * (written.charAt(secondAt) - text.charAt(secondAt)) + ones - text.charAt(secondAt + 1))
                * Micros.SECOND;
        text = written;
        return true;
    }

    private boolean scanAll(String written) {
        text = written;
        at = 0;
        dateCount = 0;
        month = 0;
        halfDay = 0;
        clockMicros = -1;
        zone = null;
        hasOffset = false;
        while (at < text.length()) {
            if (!scanPart()) {
                return false;
            }
        }
        int dateParts = dateCount + (month > 0 ? 1 : 0);
        return (dateParts == 3 || (dateParts == 0 && clockMicros >= 0)) && applyHalfDay();
    }

    private boolean scanPart() {
        char next = peek(0);
        if (isDigit(next)) {
            return scanNumber();
        }
        boolean afterDate = clockMicros >= 0 && (dateCount == 0 || dateCount + month > 2);
        if (afterDate && (next == '+' || next == '-') && isDigit(peek(1))) {
            return scanOffset();
        }
        if (Character.isLetter(next)) {
            return scanWord();
        }
        if (next == '[' && text.endsWith("]") && text.indexOf('/', at) > 0) {
            return scanBracketedZone();
        }
        at++;
        // Browsers follow the offset with the zone's long name in brackets.
        at = next == '(' && zone != null ? text.length() : at;
        return "-/., _@[]()\u00a0\u202f".indexOf(next) >= 0;
    }

    private boolean scanNumber() {
        int from = at;
        long value = digits(14);
        int length = at - from;
        boolean dateIsWhole = dateCount + (month > 0 ? 1 : 0) >= 3;
        if (length <= 2 && (peek(0) == ':' || dateIsWhole)) {
            return clockMicros < 0 && scanClock(value);
        }
        if (length > 4) {
            return scanCompact(value, length);
        }
        if (dateCount == 0) {
            yearFirst = length == 4;
            dateSeparator = peek(0);
        }
        if (dateIsWhole || length == 3) {
            return false;
        }
        date[dateCount++] = (int) value;
        return true;
    }

    /** 20240321, 090000 or both in one. */
    private boolean scanCompact(long value, int length) {
        if (length == 12 && dateCount == 0) {
            return scanCompact(100 * value, 14);
        }
        if ((length == 8 || length == 14) && dateCount == 0) {
            int day = (int) (length == 8 ? value : value / 1_000_000);
            date[0] = day / 10_000;
            date[1] = day / 100 % 100;
            date[2] = day % 100;
            dateCount = 3;
            yearFirst = true;
        } else if (length != 6 || dateCount != 3) {
            return false;
        }
        return length == 8 || setClock(value / 10_000 % 100, value / 100 % 100, value % 100);
    }

    private boolean scanClock(long hour) {
        char separator = peek(0);
        if (":.-".indexOf(separator) < 0 || !isDigit(peek(1))) {
            return false;
        }
        at++;
        long minute = digits(2);
        long second = 0;
        if (peek(0) == separator && isDigit(peek(1))) {
            at++;
            secondAt = hour < 24 && isDigit(peek(1)) ? at : -1;
            second = digits(2);
        } else if (peek(0) == '.' && isDigit(peek(1))) {
            // 59:58.0 is what a spreadsheet leaves of a time: minutes and seconds, with no hour.
            return false;
        }
        return setClock(hour, minute, second);
    }

    private boolean setClock(long hour, long minute, long second) {
        clockMicros = hour * Micros.HOUR + minute * Micros.MINUTE + second * Micros.SECOND;
        if ((peek(0) == '.' || peek(0) == ',' || peek(0) == ':') && isDigit(peek(1))) {
            at++;
            for (long worth = Micros.SECOND / 10; isDigit(peek(0)); worth /= 10) {
                clockMicros += worth * digits(1);
            }
        }
        // 24:00 ends a day, and second 60 is a leap second.
        return clockMicros <= Micros.DAY && minute < 60 && second <= 60 && !isDigit(peek(0));
    }

    private boolean scanOffset() {
        int sign = text.charAt(at++) == '-' ? -1 : 1;
        long minutes = 60 * digits(2);
        at += peek(0) == ':' ? 1 : 0;
        minutes += digits(2);
        if (minutes > 18 * 60) {
            return false;
        }
        int seconds = sign * 60 * (int) minutes;
        lastOffset = lastOffset.getTotalSeconds() == seconds ? lastOffset : ZoneOffset.ofTotalSeconds(seconds);
        zone = lastOffset;
        hasOffset = true;
        return true;
    }

    /** The name of a zone may hold a sign and digits, as Etc/GMT-1 does, which are no offset. */
    private boolean scanBracketedZone() {
        Meaning meaning = words.computeIfAbsent(text.substring(at + 1, text.length() - 1), TimeWords::meaningOf);
        at = text.length();
        zone = hasOffset || meaning == null ? zone : meaning.zone();
        return zone != null;
    }

    private boolean scanWord() {
        int from = at++;
        while (Character.isLetter(peek(0)) || ("./_".indexOf(peek(0)) >= 0 && Character.isLetter(peek(1)))) {
            at++;
        }
        char first = Character.toUpperCase(text.charAt(from));
        if (at - from == 1 && (first == 'T' || first == 'Z')) {
            zone = first == 'Z' ? ZoneOffset.UTC : zone;
            return from > 0;
        }
        // The days of a duration such as "2 days 03:00:00" follow from its clock passing midnight.
        if (dateCount == 1 && text.startsWith("day", from)) {
            dateCount = 0;
            return true;
        }
        return scanName(from);
    }

    /** A month, a half of the day or a zone. */
    private boolean scanName(int from) {
        if (words.size() > MOST_WORDS) {
            words.clear();
        }
        while (text.startsWith("Etc/", from) && (isDigit(peek(0)) || peek(0) == '+' || peek(0) == '-')) {
            at++;
        }
        Meaning meaning = words.computeIfAbsent(text.substring(from, at), TimeWords::meaningOf);
        if (meaning == null) {
            return hasOffset;
        }
        sharedZoneName = hasOffset || !meaning.namesSeveralZones() ? sharedZoneName : text.substring(from, at);
        month = Math.max(month, meaning.month());
        halfDay = Math.max(halfDay, meaning.halfDay());
        zone = hasOffset || meaning.zone() == null ? zone : meaning.zone();
        return true;
    }

    private boolean applyHalfDay() {
        if (halfDay == 0) {
            return true;
        }
        boolean possible = clockMicros >= 0 && (halfDay == 2 || clockMicros < 13 * Micros.HOUR);
        clockMicros = clockMicros % (12 * Micros.HOUR) + (halfDay - 1) * 12L * Micros.HOUR;
        return possible;
    }

    private long digits(int most) {
        long value = 0;
        for (int i = 0; i < most && isDigit(peek(0)); i++) {
            value = 10 * value + text.charAt(at++) - '0';
        }
        return value;
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
