package org.knime.core.webui.node.dialog;

/** A modern dialog. Internal to KNIME. */
public interface NodeDialog {}
