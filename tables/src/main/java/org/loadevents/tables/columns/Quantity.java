package org.loadevents.tables.columns;

/** What a series of numbers measures, from the likeliest source of events to the least likely. */
public enum Quantity {
    ACTIVE,
    /** A name such as "value" or "state". */
    VALUE,
    UNKNOWN,
    APPARENT,
    /** Of each interval, or counted up; only the values tell which. */
    ENERGY,
    CURRENT,
    REACTIVE,
    VOLTAGE,
    POWER_FACTOR,
    /** Money, temperature, a row number and the like. */
    OTHER;

    /** Whether power can be worked out from it. */
    public boolean givesPower() {
        return compareTo(CURRENT) <= 0;
    }
}
