package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType.BooleanType;
import org.knime.core.node.workflow.VariableType.StringArrayType;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** Settings that come from flow variables. */
class FlowVariablesTest extends WorkflowFixture {
    private static final Recording HOURS = Household.seeded(3).seconds(4 * 3600);

    private Path file;
    private Port signal;

    @BeforeEach
    void readTheSignal() throws Exception {
        file = SimulatedFiles.power(HOURS, folder.resolve("power.csv"));
        signal = stock.read(file, SimulatedFiles.TIME);
    }

    @Test
    void variablesActAsTheCommandLinesOptionsDo() throws Exception {
        workflow.define(new FlowVariable("watts", 150.0));
        workflow.define(new FlowVariable("windows", "10,40"));
        workflow.define(new FlowVariable("reactive", "<none>"));
        workflow.define(new FlowVariable("preset", "PAPER"));
        Node controlled = workflow.add(OurNode.DETECTOR, signal)
                .control("threshold/minChange", "watts")
                .control("windows/windows", "windows")
                .control("signal/reactiveColumn", "reactive")
                .control("preset", "preset");

        CommandLine.run("detect", file, "--min-change=150", "--windows=10,40", "--reactive=none", "--preset=paper")
                .assertPrints(controlled.execute().out());
    }

    @Test
    void everySettingOfEveryNodeTakesAVariable() throws Exception {
        workflow.addEveryNode(signal, stock.read(SimulatedFiles.trueEvents(HOURS, folder.resolve("truth.csv"))));
        String typed = Results.of(workflow);

        workflow.knime().resetAndConfigureAll();
        for (Node node : workflow.ourNodes()) {
            controlAll(node, node.settings(), "");
        }
        assertThat(workflow.knime().getWorkflowVariables()).hasSizeGreaterThan(100);
        assertThat(Results.of(workflow)).isEqualTo(typed);
    }

    @Test
    void variableOutOfRangeIsRefusedByTheSettingsName() throws Exception {
        workflow.define(new FlowVariable("watts", -1.0));
        Node controlled = workflow.add(OurNode.DETECTOR, signal).control("threshold/minChange", "watts");

        assertThat(controlled.tryToExecute()).isFalse();
        assertThat(controlled.message()).contains("Smallest change");
    }

    /** Gives each setting a variable that holds its present value. */
    private void controlAll(Node node, NodeSettings settings, String prefix) throws InvalidSettingsException {
        for (String key : settings.keySet()) {
            String name = node.knime().getName() + " " + prefix + key;
            FlowVariable variable =
                    switch (settings.getEntry(key).getType()) {
                        case xdouble -> new FlowVariable(name, settings.getDouble(key));
                        case xint -> new FlowVariable(name, settings.getInt(key));
                        case xstring -> new FlowVariable(name, settings.getString(key));
                        case xboolean -> new FlowVariable(name, BooleanType.INSTANCE, settings.getBoolean(key));
                        default ->
                            settings.getNodeSettings(key).containsKey("array-size")
                                    ? new FlowVariable(name, StringArrayType.INSTANCE, settings.getStringArray(key))
                                    : null;
                    };
            if (variable == null) {
                controlAll(node, settings.getNodeSettings(key), prefix + key + "/");
            } else {
                workflow.define(variable);
                node.control(prefix + key, name);
            }
        }
    }
}
