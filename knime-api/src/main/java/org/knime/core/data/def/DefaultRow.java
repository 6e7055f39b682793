package org.knime.core.data.def;

import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;

/** A row of given cells. */
public class DefaultRow implements DataRow {
    public DefaultRow(RowKey key, List<DataCell> cells) {}

    @Override
    public final native RowKey getKey();

    @Override
    public final native int getNumCells();

    @Override
    public final native DataCell getCell(int index);
}
