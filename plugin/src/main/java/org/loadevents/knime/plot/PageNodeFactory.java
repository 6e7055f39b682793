package org.loadevents.knime.plot;

import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.view.NodeTableView;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.loadevents.knime.output.Output;

/**
 * A default node with a view that shows an HTML page. It uses some of KNIME's internal packages. To
 * load and execute, it needs no more of them than the two interfaces that every {@link DefaultNodeFactory} implements;
 * the rest is first touched when a view opens.
 *
 * <p>{@code DefaultNode.addView} cannot serve: copies of a node share one factory, and it keeps one page for them all.
 */
abstract class PageNodeFactory extends NodeFactory<NodeModel> implements NodeDialogFactory, NodeViewFactory<NodeModel> {
    private final Delegate delegate;

    PageNodeFactory(DefaultNode node) {
        super(true);
        this.delegate = new Delegate(node);
        init();
    }

    /** Keeps a page in a table of one cell, which KNIME saves with the workflow. */
    static void keep(String html, Output.Destination destination) {
        DataTableSpec spec = new DataTableSpec(new DataColumnSpecCreator("page", StringCell.TYPE).createSpec());
        // With no domain, which would hold the page a second time.
        BufferedDataContainer table = destination.context().createDataContainer(spec, false);
        table.addRowToTable(new DefaultRow(RowKey.createRowKey(0L), List.of(new StringCell(html))));
        table.close();
        destination.keepForView().accept(table.getTable());
    }

    @Override
    protected final NodeDescription createNodeDescription() {
        return delegate.description();
    }

    @Override
    public final NodeModel createNodeModel() {
        return delegate.model();
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return delegate.createNodeDialog();
    }

    @Override
    public final NodeView createNodeView(NodeModel model) {
        return PageView.of((PortObjectHolder) model);
    }

    @Override
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    public final org.knime.core.node.NodeView<NodeModel> createNodeView(int index, NodeModel model) {
        throw new UnsupportedOperationException("This node has no Swing view.");
    }

    @Override
    protected final boolean hasDialog() {
        return false;
    }

    @Override
    protected final NodeDialogPane createNodeDialogPane() {
        throw new UnsupportedOperationException("This node has no Swing dialog.");
    }

    private static final class Delegate extends DefaultNodeFactory {
        Delegate(DefaultNode node) {
            super(node);
        }

        NodeDescription description() {
            return createNodeDescription();
        }

        NodeModel model() {
            return createNodeModel(createNodeCreationConfig());
        }
    }

    private record PageView(PortObjectHolder model) implements NodeTableView {
        /** Here, so that loading the factory does not load the view's types. */
        static NodeView of(PortObjectHolder model) {
            return new PageView(model);
        }

        /** The page shares its selection with the rows at this input, which are the events. */
        @Override
        public int getPortIndex() {
            return 1;
        }

        @Override
        public Page getPage() {
            return Page.create().fromString(this::html).relativePath("index.html");
        }

        @Override
        public void validateSettings(NodeSettingsRO settings) {}

        @Override
        public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

        @Override
        public <D> Optional<InitialDataService<D>> createInitialDataService() {
            return Optional.empty();
        }

        @Override
        public Optional<RpcDataService> createRpcDataService() {
            return Optional.empty();
        }

        @Override
        public <D> Optional<ApplyDataService<D>> createApplyDataService() {
            return Optional.empty();
        }

        private String html() {
            PortObject[] kept = model.getInternalPortObjects();
            if (kept == null || kept.length == 0) {
                return "<!DOCTYPE html><p>Execute the node to see its view.</p>";
            }
            try (CloseableRowIterator rows = ((BufferedDataTable) kept[0]).iterator()) {
                return rows.next().getCell(0).toString();
            }
        }
    }
}
