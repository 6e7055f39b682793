package org.loadevents.spark;

import java.io.Serializable;
import java.util.List;

/**
 * The cells that a row has in a {@link RowBundle}: first those of its meter's table, then up to two of ours.
 *
 * @param width how many cells the meter's table has
 * @param time the position of the timestamp or number to sort by
 * @param damaged the position of a cell that is empty unless the row's line had too many cells; or {@link #NONE}
 */
record BundleLayout(List<CellKind> kinds, int width, int time, int damaged) implements Serializable {
    static final int NONE = -1;

    BundleLayout {
        kinds = List.copyOf(kinds);
    }
}
