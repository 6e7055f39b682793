package org.loadevents.tables.columns;

/** The unit of a power column. Reactive power has the same prefixes. */
public enum PowerUnit {
    W("W", 1),
    KW("kW", 1e3),
    MEGAWATT("MW", 1e6),
    MILLIWATT("mW", 1e-3),
    /** The energy of each row's interval, from which its mean power follows. */
    WH("Wh", 1),
    /** As {@link #WH}. */
    KWH("kWh", 1e3),
    MEGAWATT_HOUR("MWh", 1e6),
    MILLIWATT_HOUR("mWh", 1e-3),
    /** A joule. */
    WATT_SECOND("Ws", 1 / 3600.0);

    private final String symbol;
    private final double factor;

    PowerUnit(String symbol, double factor) {
        this.symbol = symbol;
        this.factor = factor;
    }

    public String symbol() {
        return symbol;
    }

    /** How many W, or Wh, one of this unit is. */
    public double factor() {
        return factor;
    }

    public boolean isEnergy() {
        return compareTo(WH) >= 0;
    }
}
