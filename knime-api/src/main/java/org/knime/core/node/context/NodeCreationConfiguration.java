package org.knime.core.node.context;

/** The ports of a node that is being made. */
public class NodeCreationConfiguration {
    NodeCreationConfiguration() {}
}
