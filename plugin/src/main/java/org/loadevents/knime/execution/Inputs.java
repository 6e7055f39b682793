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
import org.loadevents.tables.cleaning.InputSettings;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;
import org.loadevents.tables.time.DateOrder;

/** What a node knows before it reads a row: how to read its signal, its other inputs, and the tables it can write. */
public final class Inputs {
    private static final Set<String> MINED_ONLY = Set.of(MinedColumns.CONTEXT.name(), MinedColumns.ROLE.name());

    private final @Nullable DataTableSpec[] specs;
    private final Settings settings;
    private final InputSettings inputSettings;
    private final Layout layout;
    private final TimeType timeType;
    private final Origin origin;
    private final boolean repeatsEarlierReading;
    private final List<EventInput> eventInputs = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();

    /** @param specs the signal first; null for an optional input that is not connected */
    Inputs(AnalysisParameters parameters, @Nullable DataTableSpec[] specs) {
        this.specs = specs;
        DataTableSpec signal = Objects.requireNonNull(specs[0]);
        List<Column> columns = Cells.columnsOf(signal);
        Origin earlier = Origin.ofEventsAmong(specs);
        this.settings = earlier != null && parameters.inheritsThreshold()
                ? earlier.withThreshold(parameters.settings())
                : parameters.settings();
        SignalSettings reading =
                parameters.reading().inheriting(earlier, columns).ofSignalFrom(Origin.ofSignal(signal), columns);
        this.inputSettings = reading.settings();
        this.layout = reading.layoutOf(columns);
        this.timeType = TimeType.of(signal, layout);
        Origin own = new Origin(
                reading.resolvedAs(layout), parameters.hasThreshold() ? Origin.thresholdOf(settings) : Map.of());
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
        return (layout.hasMeters() ? table.withMeter() : table).with(columns);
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

    InputSettings inputSettings() {
        return inputSettings;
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
