package org.knime.core.webui.node.view;

import org.knime.core.webui.node.view.table.TableView;

/** A web view of the rows of a table. Internal to KNIME. */
public interface NodeTableView extends TableView, NodeView {}
