package org.loadevents.tables.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, in both of the ways that it can be read. Each is NaN if that way makes no sense.
 *
 * @param withPoint its value if the point is the decimal mark
 * @param withComma its value if the comma is
 * @param unit what follows it, or nothing
 */
public record WrittenNumber(double withPoint, double withComma, String unit) {
    private static final int LONGEST = 64;
    private static final Pattern PARTS = Pattern.compile("'?([-+]?) ?([.,]?\\d[\\d.,' ]*?)([eE][-+]?\\d{1,3})? ?"
            + "((?i:[km]?(?:w|watts?|va|var|wh|varh|v|a|hz)|s|ms|%|\u00b0[cf]|dbm)?)");
    private static final Pattern WITH_POINT = grouped(',', '.');
    private static final Pattern WITH_COMMA = grouped('.', ',');
    private static final Pattern MISSING = Pattern.compile(
            "[^\\p{L}\\d]*|#.*|.*#(q?nan|snan|in[df]).*"
                    + "|[-+<(\\[]?(nan|inf|infinity|na|nat|n[/.]?a\\.?|n/?[cv]|k\\.? ?a\\.?|nil|none|null|\\\\n|x+|bad|ovf|ol)[>)\\]]?"
                    + "|.*(err|fehler|fail|fault|invalid|missing|unavail|unknown|undef|offline|time ?out|overflow|empty"
                    + "|disconnect|(no|not|bad)[ _-]?(data|value|reading|signal|response|available|a number|connected|ct\\b|clamp|sensor)).*");

    /** Null if the text is not a number. */
    public static @Nullable WrittenNumber of(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2019', '\'');
        boolean bracketed = plain.length() > 2 && plain.startsWith("(") && plain.endsWith(")");
        Matcher parts = PARTS.matcher(bracketed ? "-" + plain.substring(1, plain.length() - 1) : plain);
        if (!parts.matches()) {
            return null;
        }
        double withPoint = value(parts, WITH_POINT, '.');
        double withComma = value(parts, WITH_COMMA, ',');
        return Double.isNaN(withPoint) && Double.isNaN(withComma)
                ? null
                : new WrittenNumber(withPoint, withComma, parts.group(4));
    }

    /** Whether a text is one of the ways in which loggers, databases and spreadsheets say that there is no number. */
    public static boolean isMissing(String text) {
        return text.isEmpty()
                || (text.length() <= LONGEST
                        && MISSING.matcher(text.toLowerCase(Locale.ROOT)).matches());
    }

    /** Its value where the decimal mark hardly matters. */
    public double roughly() {
        return Double.isNaN(withPoint) ? withComma : withPoint;
    }

    private static double value(Matcher parts, Pattern convention, char mark) {
        if (!convention.matcher(parts.group(2)).matches()) {
            return Double.NaN;
        }
        StringBuilder digits = new StringBuilder(parts.group(1));
        parts.group(2)
                .chars()
                .filter(c -> c == mark || Character.isDigit(c))
                .forEach(c -> digits.append(c == mark ? '.' : (char) c));
        return Double.parseDouble(digits + (parts.group(3) == null ? "" : parts.group(3)));
    }

    private static Pattern grouped(char thousands, char mark) {
        return Pattern.compile("(\\d*|[1-9]\\d{0,2}([" + thousands + "' ]\\d{3})+)([" + mark + "]\\d*)?");
    }
}
