package org.knime.core.node;

/** A node cannot run as it is set up. */
public class InvalidSettingsException extends Exception {
    public InvalidSettingsException(String message) {}

    public InvalidSettingsException(String message, Throwable cause) {}
}
