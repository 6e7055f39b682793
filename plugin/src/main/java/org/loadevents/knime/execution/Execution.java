package org.loadevents.knime.execution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultModel;
import org.loadevents.engine.work.Work;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.EventRow;
import org.loadevents.knime.input.MeterTask;
import org.loadevents.knime.input.RowsByMeter;
import org.loadevents.knime.output.Output;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.cleaning.RawMeter;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.message.Warnings;
import org.loadevents.tables.reading.RawRecording;

/** One run of a plan over the meters of the signal. They are analysed side by side, and written in order. */
final class Execution<R> {
    private static final double SHARE_OF_CLEANING = 0.2;

    /** Short meters are analysed together until they have this many rows, so that every thread has work. */
    private static final long BATCH_ROWS = 500_000;

    private final Plan<R> plan;
    private final Inputs inputs;
    private final Progress progress;
    private final Warnings warnings = new Warnings();
    private final Map<EventInput, RowsByMeter> events = new LinkedHashMap<>();
    private final List<Output.Writer<R>> writers = new ArrayList<>();
    private @Nullable Message firstRefusal;
    private long analysedMeters;

    Execution(Plan<R> plan, Inputs inputs, Progress progress) {
        this.plan = plan;
        this.inputs = inputs;
        this.progress = progress;
    }

    /** Fills the node's ports, and gives all its warnings. */
    List<Message> run(RawRecording signal, DefaultModel.ExecuteInput in, DefaultModel.ExecuteOutput out) {
        BufferedDataTable[] tables = in.getInTables();
        progress.keepForFinishing(
                plan.outputs().stream().mapToDouble(Output::shareOfFinishing).sum());
        inputs.warnings().forEach(this::warn);
        if (tables[0].size() == 0) {
            warn(Message.of("The signal has no rows."));
        } else if (!inputs.repeatsEarlierReading()) {
            signal.warnings().forEach(this::warn);
        }
        for (EventInput input : inputs.eventInputs()) {
            events.put(
                    input,
                    new RowsByMeter(
                            input,
                            tables[input.port()],
                            inputs.hasMeters(),
                            inputs.dateOrder(),
                            progress.cancellable()));
        }
        Output.Destination destination = new Output.Destination(
                in.getExecutionContext(), tables[0], progress.writing(), this::warn, out::setInternalData);
        try {
            plan.outputs().forEach(output -> writers.add(output.opener().apply(destination)));
            analyseAll(signal.meters());
            finish(out);
            return warnings.messages();
        } finally {
            writers.forEach(Output.Writer::close);
        }
    }

    private void analyseAll(List<RawMeter> meters) {
        double allRows =
                (double) Math.max(1, meters.stream().mapToLong(RawMeter::rows).sum());
        int next = 0;
        while (next < meters.size()) {
            int from = next;
            long rows = meters.get(next++).rows();
            while (next < meters.size() && rows + meters.get(next).rows() <= BATCH_ROWS) {
                rows += meters.get(next++).rows();
            }
            Work work = progress.analysing(rows / allRows);
            if (rows > BATCH_ROWS && plan.analysis() instanceof Plan.InParts) {
                analyse(meters.get(from), Map.of(), work, Runnable::run);
            } else {
                analyseTogether(meters.subList(from, next), work);
            }
        }
    }

    private void analyseTogether(List<RawMeter> meters, Work work) {
        List<Map<EventInput, List<EventRow>>> rows = new ArrayList<>();
        for (RawMeter meter : meters) {
            Map<EventInput, List<EventRow>> own = new HashMap<>();
            events.forEach((input, table) -> own.put(input, table.take(meter.name())));
            rows.add(own);
        }
        Background.await(
                        work,
                        () -> work.flatMap(meters.size(), (i, share) -> {
                            List<Runnable> writing = new ArrayList<>();
                            analyse(meters.get(i), rows.get(i), share, writing::add);
                            return writing;
                        }))
                .forEach(Runnable::run);
    }

    /** Only the node's own thread may write, so each step that does is handed to it. */
    private void analyse(
            RawMeter raw, Map<EventInput, List<EventRow>> eventRows, Work work, Consumer<Runnable> onNodeThread) {
        BiConsumer<Meter, R> results =
                (meter, result) -> onNodeThread.accept(() -> writers.forEach(writer -> writer.add(meter, result)));
        MeterTask task;
        try {
            if (plan.analysis() instanceof Plan.InParts<R> inParts) {
                MeterSummary summary = inParts.stream(raw, work, results);
                onNodeThread.accept(() -> noteAnalysed(summary, List.of()));
                return;
            }
            task = new MeterTask(raw.clean(work.part(SHARE_OF_CLEANING)), work.part(1 - SHARE_OF_CLEANING), eventRows);
        } catch (InputException e) {
            onNodeThread.accept(() -> leaveOut(raw.name(), e.problem()));
            return;
        }
        results.accept(task.meter(), ((Plan.Whole<R>) plan.analysis()).result().apply(task));
        onNodeThread.accept(() -> noteAnalysed(task.meter().summary(), task.warnings()));
    }

    private void noteAnalysed(MeterSummary meter, List<Message> ofAnalysis) {
        if (!inputs.repeatsEarlierReading()) {
            warnings.addAll(meter.name(), meter.warnings());
        }
        warnings.addAll(meter.name(), ofAnalysis);
        analysedMeters++;
    }

    private void leaveOut(String meter, Message problem) {
        warnings.addLeftOut(meter, problem);
        writers.forEach(writer -> writer.leftOut(meter, problem));
        firstRefusal = Objects.requireNonNullElse(firstRefusal, problem);
    }

    private void finish(DefaultModel.ExecuteOutput out) {
        if (analysedMeters == 0 && firstRefusal != null) {
            throw new InputException(firstRefusal);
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
