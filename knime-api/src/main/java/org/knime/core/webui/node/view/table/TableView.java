package org.knime.core.webui.node.view.table;

/** A view whose selection is that of the rows at one of its inputs. Internal to KNIME. */
public interface TableView {
    int getPortIndex();
}
