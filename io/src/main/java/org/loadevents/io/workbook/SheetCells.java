package org.loadevents.io.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.loadevents.tables.cells.Row;
import org.loadevents.tables.cells.TextRow;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** Writes a sheet's cells as text. A date is a number of days, and only its format tells it from another number. */
record SheetCells(boolean countsFrom1904) {
    private static final long MILLIS_A_DAY = 86_400_000;
    private static final int LONGEST_ROW = 1 << 20;

    /** What a format prints as it stands: text in quotes, escaped letters, and colours or locales in brackets. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?!h+])[^]]*]|General");

    Row rowOf(org.dhatim.fastexcel.reader.Row row) {
        List<String> texts = new ArrayList<>();
        row.forEach(cell -> texts.add(cell == null ? "" : textOf(cell)));
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
        }
        if (texts.stream().mapToLong(String::length).sum() > LONGEST_ROW) {
            throw new InputException(Message.of("Row %d holds more than 1 MB, which is the limit.", row.getRowNum()));
        }
        return TextRow.of(row.getRowNum(), texts);
    }

    private String textOf(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() == null ? "" : cell.getValue().toString().strip();
        }
        double value = number.doubleValue();
        if (!isTime(cell) || !(value >= 0 && value < 1e6)) {
            // With a fourth decimal, 1.234 cannot be mistaken for a thousand and more, whatever the sheet's text cells
            // hold.
            String plain = Double.isFinite(value)
                    ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                    : "";
            return plain.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? plain + "0" : plain;
        }
        long millis = Math.round(value * MILLIS_A_DAY);
        LocalDateTime time = LocalDate.of(1899, 12, 30)
                .plusDays(countsFrom1904 ? 1462 : 0)
                .atStartOfDay()
                .plus(Duration.ofMillis(millis));
        if (value <= 1) {
            return millis == MILLIS_A_DAY ? "24:00:00" : DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        boolean showsClock = formatOf(cell).matches("(?i).*[hs].*") || Objects.equals(cell.getDataFormatId(), 22);
        return (showsClock || millis % MILLIS_A_DAY != 0
                        ? DateTimeFormatter.ISO_LOCAL_DATE_TIME
                        : DateTimeFormatter.ISO_LOCAL_DATE)
                .format(time);
    }

    private static boolean isTime(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        // The format's standard numbers its own formats for dates and times so.
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || (id > 49 && formatOf(cell).matches("(?i).*[ydhs].*"));
    }

    private static String formatOf(Cell cell) {
        return LITERAL.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
    }
}
