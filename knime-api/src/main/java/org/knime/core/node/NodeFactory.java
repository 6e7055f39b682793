package org.knime.core.node;

/** Makes the parts of a node. */
public abstract class NodeFactory<T extends NodeModel> {
    /** Decides a node's colour. */
    public enum NodeType {
        Source,
        Visualizer
    }

    protected NodeFactory(boolean initialiseLater) {}

    public synchronized native void init();

    protected native NodeDescription createNodeDescription();

    public abstract T createNodeModel();

    protected abstract int getNrNodeViews();

    public abstract NodeView<T> createNodeView(int index, T model);

    protected abstract boolean hasDialog();

    protected abstract NodeDialogPane createNodeDialogPane();
}
