package org.knime.core.data;

/** One row. */
public interface DataRow {
    RowKey getKey();

    int getNumCells();

    DataCell getCell(int index);
}
