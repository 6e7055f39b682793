package org.loadevents.knime.execution;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.loadevents.engine.work.Work;
import org.loadevents.knime.input.Cells;
import org.loadevents.knime.input.MeterTask;
import org.loadevents.knime.input.SignalSettings;
import org.loadevents.knime.input.SignalTable;
import org.loadevents.knime.output.Output;
import org.loadevents.knime.parameters.AnalysisParameters;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.cleaning.RawMeter;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.reading.RawRecording;

/**
 * What a node will do: how it gets a result from one meter, and how its ports are filled from the results. Configuring
 * and executing make the same plan, so the specs that a node promises are those of its tables.
 *
 * @param analysis may run for several meters at the same time
 */
public record Plan<R>(Analysis<R> analysis, List<Output<R>> outputs) {
    /** How a node gets its results from one meter. */
    public sealed interface Analysis<R> {}

    /** One result, from the whole signal in memory. */
    public record Whole<R>(Function<MeterTask, R> result) implements Analysis<R> {}

    /** Results one after another, each for a part of the signal, so that a signal of any length takes the same memory. */
    public non-sealed interface InParts<R> extends Analysis<R> {
        /** Gives each result with a meter whose name and axis serve it. */
        MeterSummary stream(RawMeter meter, Work work, BiConsumer<Meter, R> results);
    }

    public Plan(Function<MeterTask, R> analysis, List<Output<R>> outputs) {
        this(new Whole<>(analysis), outputs);
    }

    /** The model of a node that follows a plan. The planner may throw an {@link InputException}. */
    public static <P extends AnalysisParameters> Function<DefaultModel.RequireModelParameters, DefaultModel> model(
            Class<P> parameters, BiFunction<P, Inputs, Plan<?>> planner) {
        return model -> model.parametersClass(parameters)
                .configure((in, out) -> configure(in, out, planner))
                .execute((in, out) -> execute(in, out, planner));
    }

    /** As above, for a node whose parameters are all settings of the signal and the engine. */
    public static Function<DefaultModel.RequireModelParameters, DefaultModel> model(
            Class<? extends AnalysisParameters> parameters, Function<Inputs, Plan<?>> planner) {
        return model(parameters, (unused, inputs) -> planner.apply(inputs));
    }

    private static <P extends AnalysisParameters> void configure(
            DefaultModel.ConfigureInput in, DefaultModel.ConfigureOutput out, BiFunction<P, Inputs, Plan<?>> planner)
            throws InvalidSettingsException {
        P parameters = in.getParameters();
        try {
            DataTableSpec[] specs = in.getInTableSpecs();
            if (Inputs.readingOf(parameters, specs).needsRows(Cells.columnsOf(specs[0]))) {
                return;
            }
            Inputs inputs = new Inputs(parameters, specs, null);
            Plan<?> plan = planner.apply(parameters, inputs);
            for (int port = 0; port < plan.outputs.size(); port++) {
                out.setOutSpec(port, plan.outputs.get(port).spec());
            }
            Failures.merged(inputs.warnings()).ifPresent(out::setWarningMessage);
        } catch (InputException e) {
            throw new InvalidSettingsException(e.problem().forDialog(), e);
        }
    }

    private static <P extends AnalysisParameters> void execute(
            DefaultModel.ExecuteInput in, DefaultModel.ExecuteOutput out, BiFunction<P, Inputs, Plan<?>> planner)
            throws KNIMEException, CanceledExecutionException {
        P parameters = in.getParameters();
        Failures.explained(() -> {
            BufferedDataTable[] tables = in.getInTables();
            DataTableSpec[] specs = Stream.of(tables)
                    .map(table -> table == null ? null : table.getDataTableSpec())
                    .toArray(DataTableSpec[]::new);
            SignalSettings reading = Inputs.readingOf(parameters, specs);
            Progress progress = new Progress(in.getExecutionContext());
            List<Message> warnings;
            try (RawRecording signal = new RawRecording(reading.options())) {
                SignalTable.read(tables[0], reading, signal, rows -> progress.read((double) rows / tables[0].size()));
                Inputs inputs = new Inputs(parameters, specs, signal);
                warnings = new Execution<>(planner.apply(parameters, inputs), inputs, progress).run(signal, in, out);
            }
            Failures.merged(warnings).ifPresent(out::setWarningMessage);
        });
    }
}
