package org.loadevents.tables.reading;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cleaning.MeterRows;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.columns.Quantity;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.storage.Spill;

/** The readings of one column for one label while a table is read, and what its first row says about them. */
final class Series {
    private static final int SHORTEST_BLOCK = 10;

    private final Channel channel;
    private final MeterRows rows;
    private final Quantity quantity;
    private final boolean surelyNoPower;
    private final @Nullable PowerUnit unit;
    private final @Nullable PowerUnit reactiveUnit;
    private final String unitText;
    private final boolean current;
    private String label;
    private @Nullable Message problem;
    private boolean hasReadings;

    /**
     * A series with no rows yet.
     *
     * @param label what the cells that name the series say; where the column is only called "value", also what it measures
     * @param cellUnit what follows the numbers of the column, if anything
     */
    Series(
            String label,
            SeriesUnits.Measure measure,
            @Nullable PowerUnit cellUnit,
            Layout layout,
            Channel channel,
            Spill spill) {
        ColumnName column = new ColumnName(channel.name());
        boolean vague = column.quantity() == Quantity.VALUE || column.quantity() == Quantity.UNKNOWN;
        ColumnName named = vague && !label.isEmpty() ? new ColumnName(label) : column;
        boolean byUnit = vague && !measure.text().isEmpty();
        this.label = label;
        this.channel = channel;
        this.unitText = byUnit ? measure.text() : "";
        this.quantity = byUnit ? measure.quantity() : named.quantity();
        this.surelyNoPower = quantity.compareTo(Quantity.ENERGY) >= 0 && (byUnit || (vague && named.isSurelyNoPower()));
        this.current = quantity == Quantity.CURRENT && (surelyNoPower || !vague);
        PowerUnit known = Stream.of(channel.unit(), cellUnit, measure.unit(), named.unit())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        this.unit = isCurrent() ? unitOfCurrent(named, layout) : known;
        this.reactiveUnit = channel.reactiveUnit() == null ? unit : channel.reactiveUnit();
        this.rows = new MeterRows(
                label.isEmpty() ? channel.name() : label,
                layout,
                new Channel(channel.name(), channel.power(), channel.reactive(), unit, reactiveUnit),
                spill);
    }

    String label() {
        return label;
    }

    void relabel(String other) {
        label = other;
    }

    /** Its name among the series of a table with this layout. */
    String name(Layout layout) {
        if (layout.channels().size() == 1) {
            return label;
        }
        return label.isEmpty() ? channel.name() : label + "/" + channel.name();
    }

    /** Its name in a message, which is never empty. */
    String title(Layout layout) {
        String name = name(layout).isEmpty() ? channel.name() : name(layout);
        return unitText.isEmpty() ? name : name + " (" + unitText + ")";
    }

    Channel channel() {
        return channel;
    }

    MeterRows rows() {
        return rows;
    }

    Quantity quantity() {
        return quantity;
    }

    /** Whether it is named as something else in so many words, and not by a letter that may be part of a meter's name. */
    boolean isSurelyNoPower() {
        return surelyNoPower;
    }

    boolean isCurrent() {
        return current;
    }

    boolean hasReadings() {
        return hasReadings;
    }

    /** A number that has a unit of its own, as "2.2 kW" below "180 W" has, in the unit of its column. */
    double inColumnUnit(double value, @Nullable PowerUnit own, boolean reactive) {
        hasReadings |= !reactive && !Double.isNaN(value);
        PowerUnit column = reactive ? reactiveUnit : unit;
        return own == null || own == column ? value : value * own.factor() / (column == null ? 1 : column.factor());
    }

    /** Whether a time goes back to where this series began, after it had run one way for a while. */
    boolean beginsAnewAt(double time) {
        return rows.size() >= SHORTEST_BLOCK && rows.returnsToStart(time);
    }

    /** Why it cannot be used; null if it can. */
    @Nullable
    Message problem() {
        return problem;
    }

    void fail(Message why) {
        problem = problem == null ? why : problem;
    }

    /** Milliamperes times volts are milliwatts. */
    private PowerUnit unitOfCurrent(ColumnName named, Layout layout) {
        boolean milli = named.hasWord("ma") || unitText.equals("mA");
        boolean millivolts = channel.voltage() != ABSENT
                && new ColumnName(layout.columns().get(channel.voltage()).name()).hasWord("mv");
        if (milli && millivolts) {
            fail(Message.of("Current is in mA and voltage in mV. Convert one of them to A or V."));
        }
        return milli || millivolts ? PowerUnit.MILLIWATT : PowerUnit.W;
    }

    /** Adds the rows of the same series from a later table. */
    void append(Series later) {
        rows.addAll(later.rows);
        hasReadings |= later.hasReadings;
        problem = problem == null ? later.problem : problem;
    }
}
