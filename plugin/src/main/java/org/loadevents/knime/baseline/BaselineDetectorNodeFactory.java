package org.loadevents.knime.baseline;

import java.util.List;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.loadevents.engine.baseline.Baseline;
import org.loadevents.engine.event.Event;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.tables.output.EventTable;

/** The two detectors that the paper compares its method with. */
public final class BaselineDetectorNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Finds events with one of two earlier methods, so that you can compare them with the Load Event Detector
            on your own data. They are the two that the paper behind this extension measures itself against. For
            everyday work, use the Load Event Detector.</p>
            <p>The table has the same columns as that node's, so the F1-mod Scorer, Event Plot and the other nodes
            take it too. The example workflow "Compare detectors" scores all three.</p>""";

    public BaselineDetectorNodeFactory() {
        super(DefaultNode.create()
                .name("Baseline Detector")
                .icon("icon.png")
                .shortDescription("Finds events with the hybrid or the DBSCAN method, for comparison.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(
                        ports -> ports.addInputTable(Ports.SIGNAL, Ports.ANY_SIGNAL)
                                .addOutputTable(
                                        "Events",
                                        Ports.eventsOut(
                                                "A row for each event, in time order for each meter. These methods find no motifs.")))
                .model(Plan.model(BaselineParameters.class, BaselineDetectorNodeFactory::plan))
                .keywords(
                        "NILM", "load events", "power", "event detection", "hybrid", "DBSCAN", "compare", "benchmark"));
    }

    private static Plan<List<Event>> plan(BaselineParameters parameters, Inputs inputs) {
        Baseline baseline = parameters.method.baseline;
        return new Plan<>(
                task -> parameters.tunedThreshold
                        ? baseline.detect(task.signal(), task.work())
                        : baseline.detect(task.signal(), parameters.minChange, task.work()),
                List.of(inputs.table(EventTable.COLUMNS).of(events -> events)));
    }
}
