package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

import org.knime.filehandling.core.connections.FSLocation;

/** What a file chooser holds. Internal to KNIME. */
public final class FileSelection {
    public FileSelection() {}

    public native FSLocation getFSLocation();
}
