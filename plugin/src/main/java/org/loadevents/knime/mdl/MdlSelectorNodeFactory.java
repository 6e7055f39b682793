package org.loadevents.knime.mdl;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.mdl.ContestedArea;
import org.loadevents.engine.mdl.MdlSelector;
import org.loadevents.engine.mdl.Selection;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Sourced;
import org.loadevents.knime.output.MinedColumns;
import org.loadevents.knime.parameters.FollowerParameters;
import org.loadevents.knime.parameters.Sections;
import org.loadevents.knime.parameters.SelectionParameters;
import org.loadevents.knime.parameters.StageParameters;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;

/** Chooses among overlapping candidates. */
public final class MdlSelectorNodeFactory extends DefaultNodeFactory {
    private static final String MINED = "Mined candidates";

    private static final List<OutputColumn<ContestedArea>> AREAS = List.of(
            OutputColumn.time(EventTable.START.name(), area -> area.interval().startMicros()),
            OutputColumn.time(EventTable.END.name(), area -> area.interval().endMicros()),
            OutputColumn.integer("candidates", ContestedArea::candidates),
            OutputColumn.integer("groups", ContestedArea::groups),
            OutputColumn.text("chosen_motifs", area -> listed(area.chosenMotifs())),
            OutputColumn.number("chosen_length", ContestedArea::chosenLength),
            OutputColumn.text("rival_motifs", area -> listed(area.rivalMotifs())),
            OutputColumn.number("rival_length", ContestedArea::rivalLength),
            OutputColumn.text("decided_by", MdlSelectorNodeFactory::decidedBy));

    private static final String DESCRIPTION = """
            <p>Several windows see one transition, each with its own start and end, and only one of these candidates
            can be right. This node takes the choice that lets the recording be described most briefly, which is the
            principle of minimum description length (MDL): a pattern that recurs, a motif, needs to be written down
            only once, so candidates that belong to frequent motifs tend to win.</p>
            <p>A group is one way to explain a stretch of the signal: a sequence of motifs whose candidates there do
            not overlap. The groups of a stretch are compared two at a time. The events that come out do not
            overlap.</p>
            <p>A chosen event that lasts at most 5 s, or one sample, comes out as kind <i>step</i>.</p>""";

    private static final String CONTESTED = """
            A row for each stretch in which candidates overlap: its <tt>start</tt> and <tt>end</tt>, how many \
            <tt>candidates</tt> and <tt>groups</tt> competed, the <tt>chosen_motifs</tt> of the group that won and \
            the <tt>rival_motifs</tt> of the last that it beat, and their description lengths in samples, \
            <tt>chosen_length</tt> and <tt>rival_length</tt> (missing with no rival). <tt>decided_by</tt> is \
            <i>description length</i>, <i>only group</i>, <i>no motif</i> if none of the candidates recurs, or \
            <i>whole transition</i> if the setting that keeps transitions whole had the last word.""";

    public MdlSelectorNodeFactory() {
        super(DefaultNode.create()
                .name("MDL Selector")
                .icon("icon.png")
                .shortDescription("Chooses among overlapping candidates by minimum description length.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(Ports.SIGNAL, Ports.SAME_SIGNAL)
                        .addInputTable(MINED, "The Motif Miner's first output, with its context columns.")
                        .addOutputTable(
                                "Chosen events",
                                Ports.eventsOut("In time order, with any columns that were added to the candidates."))
                        .addOutputTable("Contested areas", CONTESTED))
                .model(Plan.model(Parameters.class, MdlSelectorNodeFactory::plan))
                .keywords("NILM", "load events", "power", "minimum description length", "overlap"));
    }

    private static Plan<Result> plan(Inputs inputs) {
        MdlSelector selector = new MdlSelector(inputs.settings());
        EventInput input = inputs.events(1, MINED);
        if (input.column(MinedColumns.CONTEXT) < 0 || input.column(MinedColumns.ROLE) < 0) {
            inputs.warn(input.about(Message.of(
                    "The columns %s and %s are needed to weigh motifs day by day. Connect the Motif Miner's first output.",
                    MinedColumns.CONTEXT.name(), MinedColumns.ROLE.name())));
        }
        return new Plan<>(
                task -> {
                    List<Sourced<Event>> rows = input.events(task);
                    Selection selection = selector.select(task.signal(), MinedColumns.read(rows, input), task.work());
                    return new Result(Sourced.traced(selection.chosen(), event -> event, rows), selection.contested());
                },
                List.of(
                        inputs.eventTable(input, (Event event) -> event).of(Result::chosen),
                        inputs.table(AREAS).of(Result::contested)));
    }

    private static String decidedBy(ContestedArea area) {
        if (area.overruled()) {
            return "whole transition";
        }
        return switch (area.groups()) {
            case 0 -> "no motif";
            case 1 -> "only group";
            default -> "description length";
        };
    }

    private static @Nullable String listed(List<Integer> motifs) {
        return motifs.isEmpty() ? null : motifs.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private record Result(List<Sourced<Event>> chosen, List<ContestedArea> contested) {}

    @LoadDefaultsForAbsentFields
    static final class Parameters extends FollowerParameters {
        @Layout(Sections.Method.class)
        SelectionParameters selection = new SelectionParameters();

        @Override
        protected List<StageParameters> stages() {
            return List.of(selection);
        }
    }
}
