package org.knime.core.webui.node.view;

import org.knime.core.node.NodeModel;

/** A factory with a web view. Internal to KNIME. */
public interface NodeViewFactory<T extends NodeModel> {
    NodeView createNodeView(T model);
}
