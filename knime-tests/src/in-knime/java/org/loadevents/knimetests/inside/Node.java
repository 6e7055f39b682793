package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.SingleNodeContainer.MemoryPolicy;

/** A node in a workflow. A setting's path is its keys in the saved settings, joined by slashes. */
record Node(NodeContainer knime) {
    /** A change to saved settings. */
    interface Edit {
        void apply(NodeSettings settings) throws InvalidSettingsException;
    }

    Port out(int index) {
        return new Port(this, index);
    }

    Port out() {
        return out(1);
    }

    List<Port> outputs() {
        return IntStream.range(1, knime.getNrOutPorts()).mapToObj(this::out).toList();
    }

    List<Port> tables() {
        return outputs().stream()
                .filter(port -> knime.getOutPort(port.index()).getPortType().equals(BufferedDataTable.TYPE))
                .toList();
    }

    Node connect(int input, Port source) {
        knime.getParent().addConnection(source.node().knime().getID(), source.index(), knime.getID(), input);
        return this;
    }

    /** A copy of what the dialog sets. */
    NodeSettings settings() throws InvalidSettingsException {
        return allSettings().getNodeSettings("model");
    }

    Node set(String path, Object value) throws InvalidSettingsException {
        return set(Map.of(path, value));
    }

    /** Changes settings that exist, all at once. */
    Node set(Map<String, Object> values) throws InvalidSettingsException {
        return edit(model -> {
            for (var entry : values.entrySet()) {
                replace(model, entry.getKey(), entry.getValue());
            }
        });
    }

    Node edit(Edit edit) throws InvalidSettingsException {
        return editAll(all -> edit.apply(all.getNodeSettings("model")));
    }

    /** Leaves the node with no settings but those that are written here. */
    Node clearSettings(Edit kept) throws InvalidSettingsException {
        return editAll(all -> kept.apply((NodeSettings) all.addNodeSettings("model")));
    }

    /** Lets a flow variable set a setting, as the dialog's flow-variable button does. */
    Node control(String path, String variable) throws InvalidSettingsException {
        return editAll(all -> {
            NodeSettings tree = group(all, "variables");
            tree.addString("version", "V_2019_09_13");
            for (String key : ("tree/" + path).split("/")) {
                tree = group(tree, key);
            }
            tree.addString("used_variable", variable);
            tree.addString("exposed_variable", null);
        });
    }

    Node keepTables(MemoryPolicy policy) throws InvalidSettingsException {
        return editAll(all -> replace(all, "internal_node_subsettings/memory_policy", policy.name()));
    }

    /** Executes this node and those before it, and fails if that does not work. */
    Node execute() throws InterruptedException {
        assertThat(tryToExecute()).as(this::toString).isTrue();
        return this;
    }

    boolean tryToExecute() throws InterruptedException {
        knime.getParent().executeUpToHere(knime.getID());
        knime.getParent().waitWhileInExecution(0, TimeUnit.SECONDS);
        return isExecuted();
    }

    boolean isOurs() {
        return factory().startsWith(OurNode.BUNDLE);
    }

    String factory() {
        return knime instanceof NativeNodeContainer node
                ? node.getNode().getFactory().getClass().getName()
                : "";
    }

    boolean isExecuted() {
        return knime.getNodeContainerState().isExecuted();
    }

    /** The warning or error that the node shows, or the empty string. */
    String message() {
        return knime.getNodeMessage().getMessage();
    }

    @Override
    public String toString() {
        return (knime.getName() + " " + knime.getNodeContainerState() + " " + message()).strip();
    }

    private NodeSettings allSettings() {
        if (!knime.getNodeSettings().containsKey("model")) {
            knime.getParent().saveNodeSettingsToDefault(knime.getID());
        }
        return knime.getNodeSettings();
    }

    private Node editAll(Edit edit) throws InvalidSettingsException {
        NodeSettings all = allSettings();
        edit.apply(all);
        knime.getParent().loadNodeSettings(knime.getID(), all);
        return this;
    }

    private static NodeSettings group(NodeSettings parent, String key) throws InvalidSettingsException {
        return parent.containsKey(key) ? parent.getNodeSettings(key) : (NodeSettings) parent.addNodeSettings(key);
    }

    private static void replace(NodeSettings settings, String path, Object value) throws InvalidSettingsException {
        String[] keys = path.split("/", 2);
        assertThat(settings.keySet())
                .as("the settings under " + settings.getKey())
                .contains(keys[0]);
        if (keys.length == 2) {
            replace(settings.getNodeSettings(keys[0]), keys[1], value);
        } else if (value instanceof Boolean flag) {
            settings.addBoolean(path, flag);
        } else if (value instanceof Integer number) {
            settings.addInt(path, number);
        } else if (value instanceof Long number) {
            settings.addLong(path, number);
        } else if (value instanceof Double number) {
            settings.addDouble(path, number);
        } else if (value instanceof String[] texts) {
            settings.addStringArray(path, texts);
        } else {
            settings.addString(path, (String) value);
        }
    }
}
