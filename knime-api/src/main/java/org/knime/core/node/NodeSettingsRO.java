package org.knime.core.node;

/** Saved settings. */
public interface NodeSettingsRO {}
