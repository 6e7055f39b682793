package org.loadevents.charts;

/** A chart cannot be drawn. The message gives the cause and the remedy in a user's words. */
public final class ChartException extends RuntimeException {
    ChartException(String message) {
        super(message);
    }

    ChartException(String message, Throwable cause) {
        super(message, cause);
    }
}
