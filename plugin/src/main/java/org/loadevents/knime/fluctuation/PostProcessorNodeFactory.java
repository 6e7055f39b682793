package org.loadevents.knime.fluctuation;

import java.util.List;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.fluctuation.PostProcessing;
import org.loadevents.engine.fluctuation.PostProcessor;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Sourced;
import org.loadevents.knime.output.TableColumns;
import org.loadevents.knime.output.VerdictColumns;
import org.loadevents.knime.parameters.LaterStageParameters;
import org.loadevents.knime.parameters.PostProcessingParameters;
import org.loadevents.knime.parameters.Sections;
import org.loadevents.knime.parameters.StageParameters;
import org.loadevents.knime.parameters.ThresholdParameters;

/** Removes events that are only fluctuation. */
public final class PostProcessorNodeFactory extends DefaultNodeFactory {
    private static final String EVENTS = "Events";

    private static final String DESCRIPTION = """
            <p>The power of a computer or a television wanders, and its swings look like small events. As voice
            activity detection (VAD) tells speech from silence, this node cuts the signal between events into short
            frames and marks those that fluctuate. An event among them stays only if it is clearly larger than the
            fluctuation around it.</p>
            <p>Further rules, each with a switch in the advanced settings, remove a small change that does not last
            and the settling of the power beside a large event. This is the last stage of the chain.</p>""";

    public PostProcessorNodeFactory() {
        super(DefaultNode.create()
                .name("VAD Post-Processor")
                .icon("icon.png")
                .shortDescription("Removes events that are only the fluctuation of a restless load.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(Ports.SIGNAL, Ports.SAME_SIGNAL)
                        .addInputTable(EVENTS, Ports.eventsIn("From the MDL Selector, or from any other detector."))
                        .addOutputTable(
                                "Final events", Ports.eventsOut("In time order, with any columns that were added."))
                        .addOutputTable(
                                "Removed", "The others, with the rule that removed each as its <tt>reason</tt>.")
                        .addOutputTable("Fluctuation", Ports.FLUCTUATION))
                .model(Plan.model(Parameters.class, PostProcessorNodeFactory::plan))
                .keywords(
                        "NILM",
                        "load events",
                        "power",
                        "fluctuation",
                        "noise",
                        "false alarm",
                        "voice activity detection"));
    }

    private static Plan<Result> plan(Inputs inputs) {
        Settings settings = inputs.settings();
        PostProcessor processor = new PostProcessor(settings);
        EventInput input = inputs.events(1, EVENTS);
        TableColumns<Sourced<Verdict>> table = inputs.eventTable(input, Verdict::event);
        return new Plan<>(
                task -> {
                    List<Sourced<Event>> events = input.events(task);
                    Threshold threshold = Threshold.adaptedTo(
                            task.signal(), settings, task.work().part(0.4));
                    PostProcessing judged = processor.judge(
                            task.signal(),
                            threshold,
                            Sourced.values(events),
                            task.work().part(0.6));
                    return new Result(Sourced.paired(judged.verdicts(), events), judged.fluctuation());
                },
                List.of(
                        VerdictColumns.kept(table, Result::verdicts),
                        VerdictColumns.removed(table, Result::verdicts),
                        inputs.table(VerdictColumns.SEGMENT).of(Result::fluctuation)));
    }

    private record Result(List<Sourced<Verdict>> verdicts, List<Interval> fluctuation) {}

    @LoadDefaultsForAbsentFields
    static final class Parameters extends LaterStageParameters {
        ThresholdParameters threshold = new ThresholdParameters();

        @Layout(Sections.Method.class)
        PostProcessingParameters postProcessing = new PostProcessingParameters();

        @Override
        protected List<StageParameters> stages() {
            return List.of(threshold, postProcessing);
        }
    }
}
