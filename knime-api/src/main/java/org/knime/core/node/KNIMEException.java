package org.knime.core.node;

/** A failure with a message for the user. */
public final class KNIMEException extends Exception {
    public KNIMEException(String message, Throwable cause) {}
}
