package org.knime.node;

import java.util.function.Consumer;
import org.knime.core.node.port.PortType;

/** The step of a node's builder that lists its ports. */
public interface RequirePorts {
    DefaultNode.RequireModel ports(Consumer<PortsAdder> ports);

    /** Takes the ports in order. */
    interface PortsAdder {
        PortsAdder addInputPort(String name, String description, PortType type);

        PortsAdder addOutputPort(String name, String description, PortType type);

        PortsAdder addInputTable(String name, String description);

        PortsAdder addOutputTable(String name, String description);
    }
}
