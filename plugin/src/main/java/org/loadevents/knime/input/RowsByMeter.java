package org.loadevents.knime.input;

import static org.loadevents.tables.message.Message.count;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.knime.core.node.BufferedDataTable;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.columns.EventLayout;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.time.DateOrder;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeReader;

/** The rows of a table of events, dealt out to the meters of the signal as those come up. */
public final class RowsByMeter {
    private final EventInput input;
    private final EventLayout layout;
    private final TimeReader reader;
    private final int meterColumn;
    private final boolean matchesByName;
    private final Map<String, List<EventRow>> waiting = new LinkedHashMap<>();
    private long withoutStart;
    private int meters;

    /** Reads the table, or throws an {@link InputException}. */
    public RowsByMeter(
            EventInput input, BufferedDataTable table, boolean signalHasMeters, @Nullable DateOrder order, Work work) {
        this.input = input;
        this.layout = input.layout();
        this.reader = new TimeReader(order);
        // Beside a signal of one meter, a column such as "device" names the appliance.
        boolean namesMeters = layout.meter() != Layout.ABSENT
                && (signalHasMeters || input.nameOf(layout.meter()).equalsIgnoreCase(EventTable.METER));
        this.meterColumn = namesMeters ? layout.meter() : Layout.ABSENT;
        this.matchesByName = signalHasMeters && (namesMeters || table.size() == 0);
        try (CloseableRowIterator rows = table.iterator()) {
            while (rows.hasNext()) {
                work.checkCancelled();
                add(rows.next());
            }
        }
        if (!matchesByName && waiting.size() > 1) {
            throw new InputException(input.about(
                    Message.of("The rows are of %s, but the signal is read as one.", count(waiting.size(), "meter"))
                            .withRemedy("Keep one with a Row Filter, or choose a column with {}.", InputOption.METER)));
        }
    }

    /** The rows of the signal's next meter. */
    public List<EventRow> take(String meter) {
        if (!matchesByName && ++meters > 1) {
            throw new InputException(input.about(Message.of("The signal has several meters, but no column says which"
                    + " of them each row is of. Add a column \"meter\", or keep one meter of the signal.")));
        }
        String key = matchesByName ? meter : firstWaiting();
        return Objects.requireNonNullElse(waiting.remove(key), List.<EventRow>of()).stream()
                .map(row -> new EventRow(row.row(), reader.corrected(row.start()), reader.corrected(row.end())))
                .toList();
    }

    /** What was assumed or left out, once all meters have come up. */
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>(reader.warnings());
        if (withoutStart > 0) {
            warnings.add(Message.of("Left out %s with no start.", count(withoutStart, "row")));
        }
        if (!waiting.isEmpty()) {
            warnings.add(Message.of(
                    "Left out %s of %s that the signal does not have, such as \"%s\".",
                    count(waiting.values().stream().mapToLong(List::size).sum(), "row"),
                    count(waiting.size(), "meter"),
                    firstWaiting()));
        }
        return warnings.stream().map(input::about).toList();
    }

    private String firstWaiting() {
        return waiting.keySet().stream().findFirst().orElse("");
    }

    private void add(DataRow row) {
        Time start = time(row, layout.start());
        if (start == null) {
            withoutStart++;
            return;
        }
        String meter = meterColumn == Layout.ABSENT ? "" : Cells.text(row.getCell(meterColumn));
        waiting.computeIfAbsent(meter, name -> new ArrayList<>())
                .add(new EventRow(row, start, Objects.requireNonNullElse(time(row, layout.end()), start)));
    }

    private @Nullable Time time(DataRow row, int column) {
        if (column == Layout.ABSENT || row.getCell(column).isMissing()) {
            return null;
        }
        DataCell cell = row.getCell(column);
        if (cell instanceof LocalDateTimeValue local) {
            return new Time.Local(local.getLocalDateTime());
        }
        if (cell instanceof ZonedDateTimeValue zoned) {
            return new Time.Zoned(zoned.getZonedDateTime());
        }
        if (Double.isFinite(Cells.number(cell))) {
            return new Time.Numeric(BigDecimal.valueOf(Cells.number(cell)));
        }
        String text = Cells.text(cell);
        if (text.isEmpty() || reader.read(text)) {
            return text.isEmpty() ? null : reader.time();
        }
        throw new InputException(input.about(Message.of(
                "\"%s\" in column \"%s\" cannot be read as a time. Convert the column with the String to"
                        + " Date&Time node.",
                text, input.nameOf(column))));
    }
}
