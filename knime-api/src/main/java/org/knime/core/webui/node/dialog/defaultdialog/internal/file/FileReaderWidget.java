package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Shows a chooser for a file that exists. Internal to KNIME. */
@Retention(RetentionPolicy.RUNTIME)
public @interface FileReaderWidget {}
