package org.loadevents.io;

import org.jspecify.annotations.Nullable;
import org.loadevents.tables.cleaning.MeterRows;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.ColumnName.Quantity;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.Message;

/** One meter's rows while a file is read, and what its first row says about it. */
final class Series {
    private final MeterRows rows;
    private final Quantity quantity;
    private final boolean surelyNoPower;
    private final @Nullable PowerUnit unit;
    private final @Nullable PowerUnit reactiveUnit;
    private @Nullable Message problem;

    /**
     * @param label what the cells that name the series say; where the power column is only called "value", also what
     *     it measures
     * @param unitCell the cell of a column of units, or nothing
     * @param cellUnit what follows the numbers of the power column, if anything
     */
    Series(String label, String unitCell, @Nullable PowerUnit cellUnit, Layout layout, Channel channel, boolean vague) {
        ColumnName named = vague && !label.isEmpty() ? new ColumnName(label) : null;
        ColumnName stated = unitCell.isEmpty() ? null : new ColumnName(unitCell);
        PowerUnit known = channel.unit() != null ? channel.unit() : cellUnit;
        known = known == null && stated != null ? stated.unit() : known;
        unit = known == null && named != null ? named.unit() : known;
        reactiveUnit = channel.reactiveUnit() == null ? unit : channel.reactiveUnit();
        boolean byUnit = vague && stated != null;
        quantity = quantityOf(byUnit ? stated : named, byUnit);
        surelyNoPower =
                quantity.compareTo(Quantity.ENERGY) >= 0 && (byUnit || named == null || named.isSurelyNoPower());
        rows = new MeterRows(
                layout.meterName(label, channel),
                layout,
                new Channel(channel.name(), channel.power(), channel.reactive(), unit, reactiveUnit));
    }

    private static Quantity quantityOf(@Nullable ColumnName heading, boolean isUnit) {
        if (heading == null) {
            return Quantity.UNKNOWN;
        }
        return isUnit && heading.unit() == null ? Quantity.OTHER : heading.quantity();
    }

    MeterRows rows() {
        return rows;
    }

    Quantity quantity() {
        return quantity;
    }

    boolean isSurelyNoPower() {
        return surelyNoPower;
    }

    /** A number that has a unit of its own, as "2.2 kW" below "180 W" has, in the unit of its column. */
    double inColumnUnit(double value, @Nullable PowerUnit own, boolean reactive) {
        PowerUnit column = reactive ? reactiveUnit : unit;
        return own == null || own == column ? value : value * own.factor() / (column == null ? 1 : column.factor());
    }

    /** Why this meter cannot be used; null if it can. */
    @Nullable
    Message problem() {
        return problem;
    }

    void fail(Message why) {
        problem = why;
    }
}
