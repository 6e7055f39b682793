package org.loadevents.knime.execution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultModel;
import org.loadevents.engine.work.Work;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.EventRow;
import org.loadevents.knime.input.MeterTask;
import org.loadevents.knime.input.RowsByMeter;
import org.loadevents.knime.input.SignalScan;
import org.loadevents.knime.output.Output;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.cleaning.MeterRows;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.message.Warnings;

/** One run of a plan over the signal table. Meters are analysed side by side, and written in order. */
final class Execution<R> {
    private static final double SHARE_OF_CLEANING = 0.2;

    private final Plan<R> plan;
    private final Inputs inputs;
    private final BufferedDataTable[] tables;
    private final Progress progress;
    private final Warnings warnings = new Warnings();
    private final Map<EventInput, RowsByMeter> events = new LinkedHashMap<>();
    private final List<Output.Writer<R>> writers = new ArrayList<>();
    private @Nullable Message firstRefusal;
    private long analysedMeters;

    /** What became of one meter. */
    private sealed interface Outcome<R> {}

    private record Analysed<R>(MeterTask task, R result) implements Outcome<R> {}

    private record Refused<R>(String meter, Message problem) implements Outcome<R> {}

    private Execution(Plan<R> plan, Inputs inputs, DefaultModel.ExecuteInput in) {
        this.plan = plan;
        this.inputs = inputs;
        this.tables = in.getInTables();
        this.progress = new Progress(
                in.getExecutionContext(),
                tables[0].size(),
                plan.outputs().stream().mapToDouble(Output::shareOfFinishing).sum());
    }

    /** Fills the node's ports, and gives all its warnings. */
    static <R> List<Message> run(
            Plan<R> plan, Inputs inputs, DefaultModel.ExecuteInput in, DefaultModel.ExecuteOutput out) {
        return new Execution<>(plan, inputs, in)
                .attempt(true, in.getExecutionContext(), out)
                .or(() -> new Execution<>(plan, inputs, in).attempt(false, in.getExecutionContext(), out))
                .orElseThrow();
    }

    /** Empty if the rows were trusted to be grouped by meter, and are not. */
    private Optional<List<Message>> attempt(
            boolean trustsGrouping, ExecutionContext context, DefaultModel.ExecuteOutput out) {
        Work work = progress.cancellable();
        inputs.warnings().forEach(this::warn);
        for (EventInput input : inputs.eventInputs()) {
            events.put(input, new RowsByMeter(input, tables[input.port()], inputs.layout(), inputs.dateOrder(), work));
        }
        Output.Destination destination =
                new Output.Destination(context, tables[0], progress.writing(), this::warn, out::setInternalData);
        try (SignalScan scan =
                new SignalScan(tables[0], inputs.layout(), inputs.dateOrder(), trustsGrouping, progress::read)) {
            plan.outputs().forEach(output -> writers.add(output.opener().apply(destination)));
            for (List<MeterRows> meters = scan.nextMeters(); !meters.isEmpty(); meters = scan.nextMeters()) {
                analyse(meters, progress.analysing(scan.rowsRead())).forEach(this::write);
            }
            if (scan.gaveUp()) {
                return Optional.empty();
            }
            if (!inputs.repeatsEarlierReading()) {
                scan.assumptions().forEach(this::warn);
            }
            finish(out);
            return Optional.of(warnings.messages());
        } finally {
            writers.forEach(Output.Writer::close);
        }
    }

    private List<Outcome<R>> analyse(List<MeterRows> meters, Work work) {
        List<Map<EventInput, List<EventRow>>> rows = new ArrayList<>();
        for (MeterRows meter : meters) {
            Map<EventInput, List<EventRow>> own = new HashMap<>();
            events.forEach((input, table) -> own.put(input, table.take(meter.name())));
            rows.add(own);
        }
        return Background.await(
                work, () -> work.map(meters.size(), (i, share) -> analyse(meters.get(i), rows.get(i), share)));
    }

    private Outcome<R> analyse(MeterRows rows, Map<EventInput, List<EventRow>> eventRows, Work work) {
        Meter meter;
        try {
            meter = rows.clean(inputs.inputSettings(), work.part(SHARE_OF_CLEANING));
        } catch (InputException e) {
            return new Refused<>(rows.name(), e.problem());
        }
        MeterTask task = new MeterTask(meter, work.part(1 - SHARE_OF_CLEANING), eventRows);
        return new Analysed<>(task, plan.analysis().apply(task));
    }

    private void write(Outcome<R> outcome) {
        if (outcome instanceof Analysed<R> analysed) {
            Meter meter = analysed.task().meter();
            if (!inputs.repeatsEarlierReading()) {
                warnings.addAll(meter);
            }
            analysed.task().warnings().forEach(warning -> warnings.add(meter.name(), warning));
            writers.forEach(writer -> writer.add(meter, analysed.result()));
            analysedMeters++;
        } else if (outcome instanceof Refused<R> refused) {
            warnings.addLeftOut(refused.meter(), refused.problem());
            writers.forEach(writer -> writer.leftOut(refused.meter(), refused.problem()));
            firstRefusal = Objects.requireNonNullElse(firstRefusal, refused.problem());
        }
    }

    private void finish(DefaultModel.ExecuteOutput out) {
        if (analysedMeters == 0 && firstRefusal != null) {
            throw new InputException(firstRefusal);
        }
        if (tables[0].size() == 0) {
            warn(Message.of("The signal has no rows."));
        }
        events.values().forEach(table -> table.warnings().forEach(this::warn));
        progress.finishing();
        for (int port = 0; port < writers.size(); port++) {
            out.setOutData(port, writers.get(port).finish());
        }
    }

    private void warn(Message warning) {
        warnings.add("", warning);
    }
}
