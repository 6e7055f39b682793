package org.knime.core.node;

/** The user cancelled. */
public class CanceledExecutionException extends Exception {
    public CanceledExecutionException() {}
}
