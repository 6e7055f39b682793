package org.loadevents.knime.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.knime.input.Cells;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Origin;
import org.loadevents.knime.input.SignalSettings;
import org.loadevents.knime.input.Sourced;
import org.loadevents.knime.output.MinedColumns;
import org.loadevents.knime.output.TableColumns;
import org.loadevents.knime.output.TimeType;
import org.loadevents.knime.parameters.AnalysisParameters;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;
import org.loadevents.tables.reading.RawRecording;
import org.loadevents.tables.time.DateOrder;

/** What a node knows before it reads a row: how to read its signal, its other inputs, and the tables it can write. */
public final class Inputs {
    private static final Set<String> MINED_ONLY = Set.of(MinedColumns.CONTEXT.name(), MinedColumns.ROLE.name());

    private final @Nullable DataTableSpec[] specs;
    private final Settings settings;
    private final boolean hasMeters;
    private final @Nullable RawRecording read;
    private final Layout layout;
    private final TimeType timeType;
    private final Origin origin;
    private final boolean repeatsEarlierReading;
    private final List<EventInput> eventInputs = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();

    /**
     * Takes what is known by now.
     *
     * @param specs the signal first; null for an optional input that is not connected
     * @param read the signal's rows; null before the node executes
     */
    Inputs(AnalysisParameters parameters, @Nullable DataTableSpec[] specs, @Nullable RawRecording read) {
        this.specs = specs;
        this.read = read;
        DataTableSpec signal = Objects.requireNonNull(specs[0]);
        Origin earlier = Origin.ofEventsAmong(specs);
        this.settings = earlier != null && parameters.inheritsThreshold()
                ? earlier.withThreshold(parameters.settings())
                : parameters.settings();
        SignalSettings reading = readingOf(parameters, specs);
        this.layout = read == null ? reading.layoutOf(Cells.columnsOf(signal)) : read.layout();
        this.hasMeters = read == null ? layout.hasMeters() : read.hasMeters();
        this.timeType = TimeType.of(signal, layout);
        Origin own = new Origin(
                reading.handedOn(layout), parameters.hasThreshold() ? Origin.thresholdOf(settings) : Map.of());
        // Later stages are compared with the first that had a threshold.
        this.origin =
                earlier == null || earlier.threshold().isEmpty() ? own : new Origin(own.reading(), earlier.threshold());
        this.repeatsEarlierReading = reading.isOfCleanSignal()
                || (earlier != null && earlier.reading().equals(own.reading()));
        if (earlier != null) {
            warnings.addAll(own.differencesFrom(earlier));
        }
        if (!repeatsEarlierReading) {
            warnings.addAll(layout.warnings());
        }
    }

    /** The engine's settings as the dialog has them, with the threshold of an earlier node if this one inherits it. */
    public Settings settings() {
        return settings;
    }

    public DataTableSpec signalSpec() {
        return Objects.requireNonNull(specs[0]);
    }

    public Layout layout() {
        return layout;
    }

    /** The table of events at a port, which has this title. */
    public EventInput events(int port, String title) {
        return optionalEvents(port, title).orElseThrow();
    }

    /** As {@link #events}; empty if the port is not connected. */
    public Optional<EventInput> optionalEvents(int port, String title) {
        Optional<EventInput> input = Optional.ofNullable(specs[port]).map(spec -> new EventInput(port, title, spec));
        input.ifPresent(eventInputs::add);
        return input;
    }

    public void warn(Message warning) {
        warnings.add(warning);
    }

    /** A table of these columns, after the meter's name if there are meters. */
    public <T> TableColumns<T> table(List<OutputColumn<T>> columns) {
        TableColumns<T> table = emptyTable();
        return (hasMeters ? table.withMeter() : table).with(columns);
    }

    /** A table that has no columns yet. */
    public <T> TableColumns<T> emptyTable() {
        return new TableColumns<>(timeType, origin);
    }

    /** The event table, followed by the columns that the user added to an input. */
    public <T> TableColumns<Sourced<T>> eventTable(EventInput from, Function<T, Event> eventOf) {
        Function<Sourced<T>, Event> event = row -> eventOf.apply(row.value());
        return table(EventTable.COLUMNS.stream()
                        .map(column -> column.from(event))
                        .toList())
                .passing(from.spec(), MINED_ONLY, Sourced::row);
    }

    /** An input's rows as they came. */
    public <T> TableColumns<Sourced<T>> rowsOf(EventInput input) {
        return this.<Sourced<T>>emptyTable()
                .passing(input.spec(), Set.of(), Sourced::row)
                .keyedBy(Sourced::row);
    }

    /** Null if it is to be guessed. */
    public @Nullable DateOrder dateOrder() {
        return origin.reading().dateOrder();
    }

    /** How the signal is to be read: as the dialog says, and otherwise as the nodes before this one did. */
    static SignalSettings readingOf(AnalysisParameters parameters, @Nullable DataTableSpec[] specs) {
        DataTableSpec signal = Objects.requireNonNull(specs[0]);
        List<Column> columns = Cells.columnsOf(signal);
        return parameters
                .reading()
                .inheriting(Origin.ofEventsAmong(specs), columns)
                .ofSignalFrom(Origin.ofSignal(signal), columns);
    }

    /** The signal's rows, while the node executes. */
    public RawRecording rows() {
        return Objects.requireNonNull(read);
    }

    /** Whether the tables have a column for the meter's name. */
    public boolean hasMeters() {
        return hasMeters;
    }

    /** Whether the Meter Reader, or the node that made the events, has warned of the signal's faults already. */
    boolean repeatsEarlierReading() {
        return repeatsEarlierReading;
    }

    List<EventInput> eventInputs() {
        return eventInputs;
    }

    List<Message> warnings() {
        return warnings;
    }
}
