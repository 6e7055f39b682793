package org.knime.node;

import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeModel;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;

/** A factory made from a node's definition. */
public abstract class DefaultNodeFactory extends ConfigurableNodeFactory<NodeModel> implements NodeDialogFactory {
    protected DefaultNodeFactory(DefaultNode node) {}

    @Override
    protected final native NodeDescription createNodeDescription();

    protected final native NodeModel createNodeModel(NodeCreationConfiguration configuration);

    @Override
    public final native NodeModel createNodeModel();

    @Override
    public final native NodeDialog createNodeDialog();

    @Override
    protected final native int getNrNodeViews();

    @Override
    public final native org.knime.core.node.NodeView<NodeModel> createNodeView(int index, NodeModel model);

    @Override
    protected final native boolean hasDialog();

    @Override
    protected final native NodeDialogPane createNodeDialogPane();
}
