package org.knime.core.node;

/** One node's state. */
public abstract class NodeModel {
    NodeModel() {}
}
