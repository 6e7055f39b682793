package org.loadevents.io.text;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellContent;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.time.TimeReader;

/**
 * The one place that finds how a file separates its cells: the separator is the one that turns the most digits into
 * numbers and times.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param quoted whether quotes protect separators; they do not where one is left open, or where they wrap whole lines
 */
public record Dialect(char separator, boolean quoted) {
    /** The separator of a file with one column; no text has it. */
    static final char NONE = 0xffff;

    /** In the order in which they win a tie. */
    private static final char[] CANDIDATES = {'\t', ';', '|', ',', NONE, ' '};

    private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\"\\r\\n])\"?[\\r\\n]");
    private static final Pattern IN_QUOTES = Pattern.compile("\"[^\"]*\"");
    private static final double HEADER_FITS = 0.5;
    private static final int ROWS_TRIED = 300;
    private static final int CELLS_TRIED = 600;

    public static Dialect sniff(String head, @Nullable Character stated) {
        Matcher declared = DECLARED.matcher(head);
        Character known = stated == null && declared.lookingAt()
                ? Character.valueOf(declared.group(1).charAt(0))
                : stated;
        List<Dialect> candidates = candidates(head, known);
        Dialect best = new Dialect(known == null ? ',' : known, true);
        double bestScore = -1;
        for (int i = 0; i < candidates.size() && bestScore < 1 + HEADER_FITS; i++) {
            double score = candidates.get(i).score(head);
            if (score > bestScore) {
                best = candidates.get(i);
                bestScore = score;
            }
        }
        boolean oneColumn = known == null && best.separator == ',' && isOneColumnOfDecimalCommas(head);
        return oneColumn ? new Dialect(NONE, true) : best;
    }

    private static List<Dialect> candidates(String head, @Nullable Character known) {
        List<Dialect> candidates = new ArrayList<>();
        List<Dialect> lastResort = new ArrayList<>();
        for (char separator : known == null ? CANDIDATES : new char[] {known}) {
            if (known != null || separator == NONE || head.indexOf(separator) >= 0) {
                Dialect dialect = new Dialect(separator, true);
                candidates.add(dialect);
                if (head.contains("\"") && dialect.isHinderedByQuotes(head)) {
                    lastResort.add(new Dialect(separator, false));
                }
            }
        }
        candidates.addAll(lastResort);
        return candidates;
    }

    private boolean isHinderedByQuotes(String head) {
        try {
            return separator != NONE && !splitsEnough(head, rowsOf(head, ROWS_TRIED));
        } catch (InputException e) {
            return true;
        }
    }

    private boolean splitsEnough(String head, List<Row> rows) {
        return head.lines().limit(ROWS_TRIED).filter(this::splits).count() * 4 >= rows.size();
    }

    /** The first rows of a text. */
    public List<Row> rowsOf(String head, int most) {
        RowSplitter rows =
                new RowSplitter(new StringReader(separator == ' ' ? head.replace('\t', ' ') : head), this, 0);
        return rows.next(most, Integer.MAX_VALUE).rows();
    }

    /** The share of the digits that are in numbers and times, in the last of the first rows; more if a header fits. */
    private double score(String head) {
        List<Row> rows;
        try {
            rows = rowsOf(head, ROWS_TRIED);
        } catch (InputException e) {
            // If this separator is the right one, reading the file will come to the same refusal.
            return separator == NONE || !quoted ? -1 : 0.5;
        }
        TimeReader times = new TimeReader(null);
        double digits = 0;
        double understood = 0;
        int cells = 0;
        for (int i = rows.size() - 1; i >= 0 && cells < CELLS_TRIED; i--) {
            Row row = rows.get(i);
            for (String cell : row.cells()) {
                long count = row.isComment()
                        ? 0
                        : cell.chars().filter(Character::isDigit).count();
                digits += count;
                understood += count > 0 && isUnderstood(cell, times) ? count : 0;
                cells++;
            }
        }
        if (separator != NONE && !splitsEnough(head, rows)) {
            return -1;
        }
        // Rounded, so that a number in a title or in a meter's name does not decide a tie.
        return (digits == 0 ? 0 : Math.rint(5 * understood / digits) / 5) + (hasFittingHeader(rows) ? HEADER_FITS : 0);
    }

    private static boolean hasFittingHeader(List<Row> rows) {
        int width = rows.isEmpty() ? 0 : rows.get(rows.size() / 2).width();
        return width > 1
                && rows.stream()
                        .anyMatch(row -> row.width() == width
                                && !row.isComment()
                                && String.join("", row.cells()).chars().noneMatch(Character::isDigit));
    }

    /** A separator that is only ever in quotes, as in "21 March, 09:00", splits nothing. */
    private boolean splits(String line) {
        return (quoted ? IN_QUOTES.matcher(line).replaceAll("") : line).indexOf(separator) >= 0;
    }

    private boolean isUnderstood(String cell, TimeReader times) {
        CellContent content = CellContent.of(cell, times);
        return content.isValue()
                && !(separator == NONE && content == CellContent.NUMBER && cell.matches(".*\\d \\d.*"));
    }

    /** "180,6" is one number under a header that has no comma. */
    private static boolean isOneColumnOfDecimalCommas(String head) {
        List<String> lines = head.lines()
                .limit(ROWS_TRIED)
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        return lines.size() > 1
                && !lines.get(0).contains(",")
                && lines.stream().skip(1).allMatch(line -> !line.contains(",") || line.matches("-?[\\d.]+,\\d+ ?\\w*"))
                && lines.stream().noneMatch(line -> line.matches("\\d{9,},.*"));
    }

    /** Its name in a summary. */
    public String description() {
        return switch (separator) {
            case '\t' -> "tabs";
            case ';' -> "semicolons";
            case ',' -> "commas";
            case ' ' -> "spaces";
            case NONE -> "one column";
            default -> "'" + separator + "'";
        };
    }
}
