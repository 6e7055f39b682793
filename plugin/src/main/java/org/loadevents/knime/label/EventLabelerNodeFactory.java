package org.loadevents.knime.label;

import java.util.List;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.loadevents.engine.event.Event;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.Sourced;
import org.loadevents.knime.label.Timeline.Numbering;
import org.loadevents.knime.parameters.FollowerParameters;
import org.loadevents.tables.output.OutputColumn;

/** Marks each row of a signal with the event or the steady state that it belongs to. */
public final class EventLabelerNodeFactory extends DefaultNodeFactory {
    private static final String EVENTS = "Events";

    private static final List<OutputColumn<Sourced<Numbering>>> NUMBERS = List.of(
            OutputColumn.integer("event", row -> row.value().event()),
            OutputColumn.integer("state_before", row -> row.value().stateBefore()),
            OutputColumn.integer("state_after", row -> row.value().stateAfter()));

    private static final String DESCRIPTION = """
            <p>Adds three columns to the signal that say, for each row, whether the power is steady, rising or falling,
            and which event or steady state the row belongs to. KNIME's own nodes can then take over: GroupBy gives
            the mean power of each state or the peak of each event, a plot can colour the rows by their phase, and a
            learner can be trained on the result.</p>
            <p>An event has the rows after its start, up to and including its end, so a sudden step has one row. A
            state is the stretch between two events, and a gap in the signal also ends it. Events and states are
            numbered from 1, in time order, for each meter. Where events overlap, the earlier one keeps its rows.</p>""";

    private static final String LABELLED = """
            The signal's rows, in the same order and with the same RowIDs. <tt>phase</tt> is <i>steady</i>, \
            <i>rising</i> or <i>falling</i>. A steady row has the number of its <tt>state</tt>, and any other row \
            has the number of its <tt>event</tt>. All three are missing for a row that has no time or lies in a \
            gap. If the signal has several power columns, each gets these three columns.""";

    private static final String NUMBERED = """
            The events in time order, each with its number as <tt>event</tt> and with the numbers of the states next \
            to it, <tt>state_before</tt> and <tt>state_after</tt>. Use these to join what you compute from the \
            first table to the events.""";

    public EventLabelerNodeFactory() {
        super(DefaultNode.create()
                .name("Event Labeler")
                .icon("icon.png")
                .shortDescription(
                        "Marks each row of a signal as steady, rising or falling, and numbers its event or state.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(Ports.SIGNAL, Ports.SAME_SIGNAL)
                        .addInputTable(EVENTS, Ports.eventsIn("The events to mark, from any detector."))
                        .addOutputTable("Labelled signal", LABELLED)
                        .addOutputTable("Numbered events", NUMBERED))
                .model(Plan.model(Parameters.class, EventLabelerNodeFactory::plan))
                .keywords("NILM", "load events", "power", "label", "segment", "state", "steady", "transient"));
    }

    private static Plan<Result> plan(Inputs inputs) {
        EventInput input = inputs.events(1, EVENTS);
        return new Plan<>(
                task -> {
                    List<Sourced<Event>> events = input.events(task);
                    Timeline timeline = new Timeline(task.signal(), Sourced.values(events));
                    return new Result(timeline, Sourced.paired(timeline.numberings(), events));
                },
                List.of(
                        LabelWriter.output(inputs, Result::timeline),
                        inputs.<Numbering>rowsOf(input).with(NUMBERS).of(Result::events)));
    }

    private record Result(Timeline timeline, List<Sourced<Numbering>> events) {}

    @LoadDefaultsForAbsentFields
    static final class Parameters extends FollowerParameters {}
}
