package org.loadevents.tables.columns;

/** A column of the user's table, as far as it is known before any row is read. */
public record Column(String name, Type type) {
    /** What its cells hold. */
    public enum Type {
        NUMBER,
        LOCAL_TIME,
        ZONED_TIME,
        TEXT,
        OTHER
    }

    boolean isDateTime() {
        return type == Type.LOCAL_TIME || type == Type.ZONED_TIME;
    }
}
