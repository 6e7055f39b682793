package org.knime.core.node;

/** A Swing view. */
public abstract class NodeView<T extends NodeModel> {
    NodeView() {}
}
