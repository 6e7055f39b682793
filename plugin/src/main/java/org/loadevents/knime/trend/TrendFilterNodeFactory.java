package org.loadevents.knime.trend;

import java.util.List;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.trend.TrendFilter;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Sourced;
import org.loadevents.knime.output.TableColumns;
import org.loadevents.knime.output.VerdictColumns;
import org.loadevents.knime.parameters.FollowerParameters;
import org.loadevents.knime.parameters.Sections;
import org.loadevents.knime.parameters.StageParameters;
import org.loadevents.knime.parameters.TrendParameters;

/** Removes candidates whose shape no single switching has. */
public final class TrendFilterNodeFactory extends DefaultNodeFactory {
    private static final String CANDIDATES = "Candidates";

    private static final String DESCRIPTION = """
            <p>A candidate is a possible event, as one window of the Variable-Window Detector saw it. A long window
            can take two switchings for one. This node cuts each candidate into straight pieces that rise, fall or
            hold steady, and looks at their order.</p>
            <p>A rising candidate is removed if it starts by falling, falls by more than it rose, or holds steady too
            long. A falling one is removed if it falls, holds and falls again, falls and then rises, or holds steady
            too long. An inrush, which is a rise and then a smaller fall, is kept. So is every event of kind step.</p>""";

    public TrendFilterNodeFactory() {
        super(DefaultNode.create()
                .name("Trend Filter")
                .icon("icon.png")
                .shortDescription("Removes candidates whose shape cannot be one appliance switching.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(Ports.SIGNAL, Ports.SAME_SIGNAL)
                        .addInputTable(CANDIDATES, Ports.eventsIn("From the Variable-Window Detector."))
                        .addOutputTable(
                                "Kept",
                                Ports.eventsOut(
                                        "The plausible candidates in time order, with any columns added to them."))
                        .addOutputTable(
                                "Removed", "The others, with the shape that ruled each out as its <tt>reason</tt>."))
                .model(Plan.model(Parameters.class, TrendFilterNodeFactory::plan))
                .keywords("NILM", "load events", "power", "shape", "piecewise linear"));
    }

    private static Plan<List<Sourced<Verdict>>> plan(Inputs inputs) {
        TrendFilter filter = new TrendFilter(inputs.settings());
        EventInput input = inputs.events(1, CANDIDATES);
        TableColumns<Sourced<Verdict>> events = inputs.eventTable(input, Verdict::event);
        return new Plan<>(
                task -> {
                    List<Sourced<Event>> candidates = input.events(task);
                    return Sourced.paired(
                            filter.judge(task.signal(), Sourced.values(candidates), task.work()), candidates);
                },
                List.of(VerdictColumns.kept(events, all -> all), VerdictColumns.removed(events, all -> all)));
    }

    @LoadDefaultsForAbsentFields
    static final class Parameters extends FollowerParameters {
        @Layout(Sections.Method.class)
        TrendParameters trend = new TrendParameters();

        @Override
        protected List<StageParameters> stages() {
            return List.of(trend);
        }
    }
}
