package org.knime.core.webui.node.dialog;

/** A factory with a modern dialog. Internal to KNIME. */
public interface NodeDialogFactory {
    NodeDialog createNodeDialog();
}
