package org.knime.node.parameters;

import org.knime.core.node.InvalidSettingsException;

/** A class whose fields are a node's settings. */
public interface NodeParameters {
    default void validate() throws InvalidSettingsException {}
}
