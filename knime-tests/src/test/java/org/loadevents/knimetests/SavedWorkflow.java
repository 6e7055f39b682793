package org.loadevents.knimetests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A workflow's folder, read without KNIME. */
record SavedWorkflow(Path folder, Config file, Map<Integer, Node> nodes) {
    /** A node's settings file, and where it stands. */
    record Node(Config file, int x, int y) {
        String factory() {
            return file.text("factory");
        }

        @Override
        public String toString() {
            return file.text("name");
        }
    }

    /** A connection. */
    record Wire(Node source, int output, Node target, int input) {}

    static SavedWorkflow read(Path folder) {
        Config file = Config.read(folder.resolve("workflow.knime"));
        Map<Integer, Node> nodes = new LinkedHashMap<>();
        for (Config node : file.list("nodes")) {
            Config settings = Config.read(folder.resolve(node.text("node_settings_file")));
            Config bounds = node.at("ui_settings/extrainfo.node.bounds");
            nodes.put(node.number("id"), new Node(settings, bounds.number("0"), bounds.number("1")));
        }
        return new SavedWorkflow(folder, file, nodes);
    }

    List<Wire> wires() {
        return file.list("connections").stream()
                .map(wire -> new Wire(
                        nodes.get(wire.number("sourceID")),
                        wire.number("sourcePort"),
                        nodes.get(wire.number("destID")),
                        wire.number("destPort")))
                .toList();
    }

    /** Each factory, setting, port and data file that the workflow names and that does not exist. */
    List<String> faults(Map<String, NodeType> types) {
        List<String> faults = new ArrayList<>();
        for (Node node : nodes.values()) {
            if (!types.containsKey(node.factory())) {
                return List.of("no factory " + node.factory());
            }
            faults.addAll(faultsOf(node, types.get(node.factory())));
        }
        Set<List<Object>> taken = new HashSet<>();
        for (Wire wire : wires()) {
            if (wire.source() == null
                    || wire.target() == null
                    || wire.output() > types.get(wire.source().factory()).outputs()
                    || wire.input() > types.get(wire.target().factory()).inputs()
                    || !taken.add(List.of(wire.target(), wire.input()))) {
                faults.add("no port for " + wire);
            }
        }
        return faults;
    }

    private List<String> faultsOf(Node node, NodeType type) {
        List<String> faults = new ArrayList<>();
        if (node.factory().startsWith(NodeType.OURS)) {
            node.file().at("model").settings().forEach((path, saved) -> {
                if (!type.accepts(path, saved)) {
                    faults.add("no setting " + path + " of type " + saved.type() + " in " + node);
                }
            });
            node.file().at("variables/tree").settings().keySet().stream()
                    .map(path -> path.substring(0, path.lastIndexOf('/')))
                    .filter(path -> !type.settings().containsKey(path))
                    .forEach(path -> faults.add("no setting " + path + " for a flow variable in " + node));
        }
        String chooser = NodeType.FILE_CHOOSERS.get(node.factory());
        if (chooser != null) {
            Config source = node.file().at("model/" + chooser);
            if (!source.text("file_system_specifier").equals("knime.workflow.data")
                    || !Files.exists(folder.resolve("data").resolve(source.text("path")))) {
                faults.add("no file " + source.text("path") + " in the workflow's data area");
            }
        }
        return faults;
    }
}
