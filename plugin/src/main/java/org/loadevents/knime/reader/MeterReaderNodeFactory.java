package org.loadevents.knime.reader;

import java.util.List;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.loadevents.io.RecordingFile;
import org.loadevents.knime.execution.Failures;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.execution.Progress;
import org.loadevents.knime.output.Summary;
import org.loadevents.knime.output.TableColumns;
import org.loadevents.tables.output.OutputColumn;

/** Reads a meter's export as the command line does, and gives the clean signal. */
public final class MeterReaderNodeFactory extends DefaultNodeFactory {
    private static final double SHARE_OF_WRITING = 0.9;

    private static final String DESCRIPTION = """
            <p>Reads the file that your meter, plug or logger exported, and gives a clean power signal for the other
            Load Events nodes. Choose the file and execute. The node works out the separator, the header, the time
            format, the columns and their units by itself. It reads CSV and other text, Excel workbooks and JSON,
            also when they are compressed, and it can join all the files of a folder.</p>
            <p>Readings are put in time order and converted to watts. Repeated and impossible ones are dropped, and
            short silences are bridged. The node's warning says what was done, and names the setting to change if a
            guess was wrong. The settings and the messages are the same as on the command line.</p>""";

    private static final String SIGNAL = """
            A row for each sample, evenly spaced and in time order. It has the <tt>time</tt>, the active power \
            <tt>power_w</tt>, the reactive power <tt>reactive_var</tt> if it was measured, and the \
            <tt>meter</tt> if there are several. A gap has no rows. The time is of the kind that the file has. A \
            file without times gives seconds from its start.""";

    private static final String SUMMARY = """
            A row for each meter that says how it was read: the <tt>format</tt> of the file, the number of \
            <tt>samples</tt> and their <tt>interval_s</tt>, how its <tt>time</tt>, <tt>unit</tt> and \
            <tt>logging</tt> were understood, how many rows were dropped or bridged and why, and all its \
            <tt>warnings</tt>.""";

    public MeterReaderNodeFactory() {
        super(DefaultNode.create()
                .name("Meter Reader")
                .icon("icon.png")
                .shortDescription("Reads a meter's export, or a folder of them, into a clean power signal.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addOutputTable(Ports.SIGNAL, SIGNAL).addOutputTable("Summary", SUMMARY))
                .model(model -> model.parametersClass(ReaderParameters.class)
                        .configure(MeterReaderNodeFactory::configure)
                        .execute((in, out) -> Failures.explained(() -> execute(in, out))))
                .nodeType(NodeType.Source)
                .keywords("NILM", "load events", "power", "energy", "smart meter", "import", "CSV", "Excel", "JSON"));
    }

    private static void configure(DefaultModel.ConfigureInput in, DefaultModel.ConfigureOutput out)
            throws InvalidSettingsException {
        ReaderParameters parameters = in.getParameters();
        if (!parameters.source.isChosen()) {
            throw new InvalidSettingsException("Choose the file that your meter exported.");
        }
        KnownColumns.of(parameters).ifPresent(columns -> {
            out.setOutSpec(0, columns.spec());
            out.setOutSpec(1, summaryColumns(columns, "").spec());
        });
    }

    private static void execute(DefaultModel.ExecuteInput in, DefaultModel.ExecuteOutput out) {
        ReaderParameters parameters = in.getParameters();
        ExecutionContext context = in.getExecutionContext();
        Progress progress = new Progress(context);
        progress.keepForFinishing(SHARE_OF_WRITING);
        try (RecordingFile file = parameters.source.read(
                path -> RecordingFile.read(path, parameters.options(), progress.cancellable(), progress::read))) {
            List<SurveyedMeter> meters = SurveyedMeter.allIn(file, progress.analysing(1));
            SignalColumns columns = SignalColumns.of(file, meters, parameters);
            progress.finishing();
            out.setOutData(0, columns.write(meters, context, progress.writing()));
            out.setOutData(
                    1,
                    summaryColumns(columns, file.form())
                            .write(
                                    meters.stream().map(SurveyedMeter::summary).toList(),
                                    meter -> Summary.of(meter, 0),
                                    context));
            Failures.merged(file.raw().warnings()).ifPresent(out::setWarningMessage);
        }
    }

    private static TableColumns<Summary> summaryColumns(SignalColumns signal, String format) {
        TableColumns<Summary> table = new TableColumns<>(signal.timeType(), signal.origin());
        return (signal.hasMeters() ? table.withMeter() : table)
                .with(OutputColumn.<Summary>text("format", row -> format))
                .with(Summary.OF_READING)
                .withRowIds("Meter");
    }
}
