package org.loadevents.tables.cleaning;

/** When a logger writes a row, which decides what its silence means. */
public enum Logging {
    /** At a steady rate: a long silence is an outage. */
    PERIODIC,
    /** When the value changes: through a silence, the value holds. */
    ON_CHANGE
}
