package org.loadevents.tables.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.loadevents.tables.cells.CellTable;
import org.loadevents.tables.cells.DayRows;
import org.loadevents.tables.cleaning.InputSettings;
import org.loadevents.tables.cleaning.LiveMeter;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.cleaning.MeterRows;
import org.loadevents.tables.cleaning.RawMeter;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.message.Warnings;
import org.loadevents.tables.storage.Spill;

/** The meters of a table that is still being written. Rows are cleaned as they come, and then forgotten. */
public final class LiveRecording {
    /** While a long file is caught up with, the meters advance after so many rows: too few for a block, so none is stored. */
    private static final int ROWS_A_STEP = 4000;

    private final ReadOptions options;
    private final SeriesCollector collector;
    private final InputSettings settings;
    private final boolean hasMeters;

    private final Map<String, LiveMeter> meters = new LinkedHashMap<>();
    private final Map<String, Message> leftOut = new LinkedHashMap<>();
    private List<Message> ruled = List.of();
    private Set<MeterRows> used = Set.of();
    private Consumer<Meter> chunks = chunk -> {};
    private int knownSeries;

    /** Gives the columns their roles, or throws an {@link InputException}. */
    public LiveRecording(CellTable given, ReadOptions options) {
        CellTable table = DayRows.unfolded(given);
        this.options = options;
        this.collector = new SeriesCollector(table, TableLayout.guess(table, options), options, new Spill(), true);
        this.settings = RawRecording.settings(options, collector);
        this.hasMeters = collector.layout().hasMeters();
    }

    /** Whether tables about this recording have a {@code meter} column. */
    public boolean hasMeters() {
        return hasMeters;
    }

    public Layout layout() {
        return collector.layout();
    }

    /** Reads the table to its end, which may never come. The consumer gets each meter's signal in chunks. */
    public void follow(Consumer<Meter> consumer) {
        chunks = consumer;
        while (collector.read(ROWS_A_STEP)) {
            advance();
        }
        advance();
        each(LiveMeter::finish);
    }

    /** Cleans the rows that have come. A source calls it before it waits for more. */
    public void advance() {
        List<Series> all = collector.series();
        if (all.size() > knownSeries && admit(all)) {
            knownSeries = all.size();
        }
        for (Series series : all) {
            if (series.problem() != null && used.contains(series.rows())) {
                meters.values().stream()
                        .filter(meter -> meter.meter().parts().stream()
                                .anyMatch(part -> part.rows().equals(series.rows())))
                        .toList()
                        .forEach(
                                meter -> leaveOut(meter, new InputException(Objects.requireNonNull(series.problem()))));
            }
        }
        each(LiveMeter::advance);
        all.stream()
                .filter(series -> !used.contains(series.rows()))
                .forEach(series -> series.rows().store().clear());
    }

    /** All that was dropped, bridged or assumed so far. */
    public List<Message> warnings() {
        Warnings warnings = new Warnings();
        warnings.addAll("", collector.warnings(false));
        warnings.addAll("", ruled);
        meters.forEach((name, meter) -> warnings.addAll(name, meter.warnings()));
        leftOut.forEach(warnings::addLeftOut);
        return warnings.messages();
    }

    /** False while a meter that an option names has not been heard of yet. */
    private boolean admit(List<Series> all) {
        MeterRules rules = new MeterRules(collector.layout(), options, settings);
        List<MeterRules.Group> groups;
        try {
            groups = rules.apply(all);
        } catch (InputException e) {
            if (!hasMeters) {
                throw e;
            }
            ruled = List.of(e.problem());
            return false;
        }
        ruled = rules.warnings();
        for (MeterRules.Group group : hasMeters ? groups : groups.subList(0, 1)) {
            RawMeter meter = RawRecording.meterOf(group, hasMeters, settings);
            LiveMeter known = meters.get(meter.name());
            if (!leftOut.containsKey(meter.name())
                    && (known == null || !known.meter().parts().equals(meter.parts()))) {
                meters.put(meter.name(), known == null ? new LiveMeter(meter, chunks) : known.continuedAs(meter));
            }
        }
        if (!hasMeters && groups.size() > 1) {
            ruled = List.of(Message.of("Rows of a second meter have come, and are left out.")
                    .withRemedy("To follow all, start again with {}.", InputOption.METER));
        }
        noteUsed();
        return true;
    }

    private void each(Consumer<LiveMeter> action) {
        for (LiveMeter meter : List.copyOf(meters.values())) {
            try {
                action.accept(meter);
            } catch (InputException e) {
                leaveOut(meter, e);
            }
        }
    }

    private void leaveOut(LiveMeter meter, InputException why) {
        if (!hasMeters) {
            throw why;
        }
        meters.remove(meter.meter().name());
        leftOut.put(meter.meter().name(), why.problem());
        noteUsed();
    }

    private void noteUsed() {
        used = meters.values().stream()
                .flatMap(meter -> meter.meter().parts().stream())
                .map(RawMeter.Part::rows)
                .collect(Collectors.toSet());
    }
}
