package org.loadevents.io.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cells.CellContent;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Quantity;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/**
 * The names of a file's columns, found among the titles, comments and units above its data.
 *
 * @param row the line that has the names; null if none has
 * @param names one for each column, all different; "column 2" and so on where the file gives none
 * @param lastLine the line after which the data begins
 */
record HeaderRow(@Nullable Row row, List<String> names, long lastLine) {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)|[(\\[].*[)\\]]|units?|-|[km]?(w|va|var|wh|v|a|hz)|watts?|[mun]?s|sec|%|\u00b0.|utc|[ymdhs]{2,4}[-/.:].*");
    /** A name of two words, in a file whose cells are separated by spaces. */
    private static final Pattern SECOND_WORD =
            Pattern.compile("(?i).* [(\\[]\\S*|((re)?active|apparent|real) power|power factor");

    private static final int ROWS_CONSIDERED = 8;

    static HeaderRow find(FirstRows sample, boolean spaced, @Nullable Integer statedLine) {
        if (statedLine != null) {
            Row row = sample.rows().stream()
                    .filter(candidate -> candidate.line() == statedLine)
                    .findFirst()
                    .orElse(null);
            if (row == null && statedLine != 0) {
                throw new InputException(Message.of("Line %d holds no header.", statedLine)
                        .withRemedy("Check {}.", InputOption.HEADER_LINE));
            }
            return new HeaderRow(
                    row, distinct(row == null ? List.of() : names(row, sample, spaced), sample), statedLine);
        }
        List<Row> above = sample.aboveData();
        Row best = above.subList(Math.max(0, above.size() - ROWS_CONSIDERED), above.size()).stream()
                .filter(row -> canBeHeader(row, names(row, sample, spaced), sample, spaced))
                .max(Comparator.<Row>comparingInt(row -> merit(row, names(row, sample, spaced), sample))
                        .thenComparingLong(Row::line))
                .orElse(null);
        if (best == null) {
            long lastLine = above.isEmpty() ? 0 : above.get(above.size() - 1).line();
            return new HeaderRow(null, distinct(List.of(), sample), lastLine);
        }
        List<String> names = names(best, sample, spaced);
        if (spaced && sample.width() > 0 && names.size() > sample.width()) {
            throw new InputException(Message.of(
                    "Line %d has more names than the rows have cells. Put names that have spaces in quotes, or choose"
                            + " columns by number with --header-line 0 and --power.",
                    best.line()));
        }
        return withNeighbours(best, names, sample);
    }

    /** Takes in a line of units below the names and, where names repeat, the line that tells them apart. */
    private static HeaderRow withNeighbours(Row best, List<String> written, FirstRows sample) {
        List<Row> above = sample.aboveData();
        List<String> names = written;
        int position = above.indexOf(best);
        Row below = position + 1 < above.size() ? above.get(position + 1) : best;
        boolean hasUnits = below.line() > best.line() && isUnits(below);
        boolean repeats = new HashSet<>(names).size() < names.size();
        if (repeats && !hasUnits && below.line() > best.line() && below.width() == names.size()) {
            return new HeaderRow(best, distinct(withGroups(below.cells(), best), sample), below.line());
        }
        names = repeats && position > 0 ? withGroups(names, above.get(position - 1)) : names;
        return new HeaderRow(
                best, distinct(hasUnits ? withUnits(names, below) : names, sample), (hasUnits ? below : best).line());
    }

    /** A comment is the header only if it has a known name for the columns, as "# time,power" has. */
    private static boolean canBeHeader(Row row, List<String> names, FirstRows sample, boolean spaced) {
        if (row.isComment()) {
            return names.size() == sample.width() && known(names) > 0;
        }
        // Between spaces, a title has as many cells as it has words.
        if (spaced && names.size() > sample.width()) {
            return known(names) > 1 || (!names.isEmpty() && new ColumnName(names.get(0)).isTime());
        }
        return names.size() >= sample.width() || (names.size() > 1 && known(names) > 0);
    }

    private static int merit(Row row, List<String> names, FirstRows sample) {
        int shape = (names.size() >= sample.width() ? 4 : 0) + (row.isComment() ? 0 : 4) + (isUnits(row) ? 0 : 4);
        return shape + (int) Math.min(2, known(names));
    }

    private static long known(List<String> names) {
        return names.stream()
                .limit(20)
                .map(ColumnName::new)
                .filter(name -> name.isTime()
                        || name.hasWord("start", "end")
                        || (name.quantity() != Quantity.UNKNOWN && name.quantity() != Quantity.OTHER))
                .count();
    }

    private static boolean isUnits(Row row) {
        return row.cells().stream().allMatch(cell -> UNIT.matcher(cell).matches());
    }

    private static List<String> names(Row row, FirstRows sample, boolean spaced) {
        List<String> names = new ArrayList<>();
        for (String cell : row.cells()) {
            String name = (names.isEmpty() ? cell.replaceFirst("^(#+|//)", "") : cell)
                    .replaceAll("\\s+", " ")
                    .strip();

            if (spaced
                    && !names.isEmpty()
                    && SECOND_WORD
                            .matcher(names.get(names.size() - 1) + " " + name)
                            .matches()) {
                names.add(names.remove(names.size() - 1) + " " + name);
            } else if (!spaced || !name.isEmpty()) {
                names.add(name);
            }
        }
        // Spaces also split a date from its clock; and R leaves out the name of its row numbers.
        if (spaced && names.size() == sample.width() - 1 && known(names) > 0) {
            names.add(Math.max(0, sample.contents().indexOf(CellContent.DATE)), "");
        }
        return names;
    }

    /** A spreadsheet writes the name of a group of columns above the first of them. */
    private static List<String> withGroups(List<String> names, Row groups) {
        List<String> joined = new ArrayList<>();
        String group = "";
        for (int i = 0; i < names.size(); i++) {
            group = groups.cell(i).isEmpty() ? group : groups.cell(i);
            joined.add((group + " " + names.get(i)).strip());
        }
        return groups.width() > 1 ? joined : names;
    }

    private static List<String> withUnits(List<String> names, Row units) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> {
                    String unit = units.cell(i).replaceAll("^[(\\[]|[)\\]]$|^-$", "");
                    return unit.isEmpty() ? names.get(i) : names.get(i) + " (" + unit + ")";
                })
                .toList();
    }

    private static List<String> distinct(List<String> written, FirstRows sample) {
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < (written.isEmpty() ? sample.width() : written.size()); i++) {
            String name = written.isEmpty() ? "column " + (i + 1) : written.get(i);
            name = name.isEmpty() ? "unnamed " + (i + 1) : name;
            while (!seen.add(name)) {
                name += " #" + (i + 1);
            }
            names.add(name);
        }
        return names;
    }
}
