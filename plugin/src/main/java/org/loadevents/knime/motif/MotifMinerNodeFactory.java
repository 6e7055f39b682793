package org.loadevents.knime.motif;

import java.util.List;
import java.util.Locale;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.motif.MinedCandidate;
import org.loadevents.engine.motif.Motif;
import org.loadevents.engine.motif.MotifMiner;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Sourced;
import org.loadevents.knime.output.MinedColumns;
import org.loadevents.knime.parameters.FollowerParameters;
import org.loadevents.knime.parameters.MotifParameters;
import org.loadevents.knime.parameters.Sections;
import org.loadevents.knime.parameters.StageParameters;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;

/** Groups candidates into recurring patterns. */
public final class MotifMinerNodeFactory extends DefaultNodeFactory {
    private static final String CANDIDATES = "Candidates";

    private static final List<OutputColumn<Motif>> MOTIFS = List.of(
            OutputColumn.integer(EventTable.MOTIF.name(), Motif::id),
            OutputColumn.text(
                    EventTable.KIND.name(), motif -> motif.kind().name().toLowerCase(Locale.ROOT)),
            OutputColumn.integer("count", Motif::count),
            OutputColumn.number(EventTable.DURATION.name(), Motif::durationSeconds),
            OutputColumn.number(EventTable.DELTA_P.name(), Motif::deltaP),
            OutputColumn.number(EventTable.DELTA_Q.name(), Motif::deltaQ),
            OutputColumn.number(EventTable.RANGE_P.name(), Motif::rangeP));

    private static final String DESCRIPTION = """
            <p>A candidate is a possible event, as one window of the Variable-Window Detector saw it. An appliance
            switches in much the same way each time, while a badly cut candidate is seldom repeated. This node
            clusters the candidates by their change of active power, their change of reactive power and their range.
            A cluster with enough members is a motif.</p>
            <p>Each day is mined together with the days before it, its context. A candidate therefore appears once
            for each context that it is in, and the MDL Selector needs all of these rows.</p>""";

    private static final String MINED = """
            The input's columns, with a row for each candidate and context, and its <tt>motif</tt> there, if any. \
            <tt>context_day</tt> is the context's last day, counted from 1. <tt>context_role</tt> is \
            <i>decided</i> in the one context that decides the candidate, and <i>evidence</i> in those that only \
            learn from it.""";

    private static final String EACH_MOTIF = """
            A row for each <tt>motif</tt>: its <tt>kind</tt>, its <tt>count</tt> of members, and their mean \
            <tt>duration_s</tt>, <tt>delta_p</tt> (W), <tt>delta_q</tt> (var) and <tt>range_p</tt> (W).""";

    public MotifMinerNodeFactory() {
        super(DefaultNode.create()
                .name("Motif Miner")
                .icon("icon.png")
                .shortDescription("Groups similar candidates into motifs: patterns that recur.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(Ports.SIGNAL, Ports.SAME_SIGNAL)
                        .addInputTable(CANDIDATES, Ports.eventsIn("Those that the Trend Filter kept."))
                        .addOutputTable("Mined candidates", MINED)
                        .addOutputTable("Motifs", EACH_MOTIF))
                .model(Plan.model(Parameters.class, MotifMinerNodeFactory::plan))
                .keywords("NILM", "load events", "power", "pattern", "cluster", "mean shift"));
    }

    private static Plan<List<Sourced<MinedCandidate>>> plan(Inputs inputs) {
        MotifMiner miner = new MotifMiner(inputs.settings());
        EventInput input = inputs.events(1, CANDIDATES);
        return new Plan<>(
                task -> {
                    List<Sourced<Event>> candidates = input.events(task);
                    List<MinedCandidate> mined = miner.mine(Sourced.values(candidates), task.work());
                    return Sourced.traced(mined, MinedCandidate::event, candidates);
                },
                List.of(
                        inputs.eventTable(input, MinedCandidate::event)
                                .with(MinedColumns.CONTEXT.from(Sourced::value))
                                .with(MinedColumns.ROLE.from(Sourced::value))
                                .of(mined -> mined),
                        inputs.table(MOTIFS).of(mined -> MotifMiner.motifsOf(Sourced.values(mined)))));
    }

    @LoadDefaultsForAbsentFields
    static final class Parameters extends FollowerParameters {
        @Layout(Sections.Method.class)
        MotifParameters motifs = new MotifParameters();

        @Override
        protected List<StageParameters> stages() {
            return List.of(motifs);
        }
    }
}
