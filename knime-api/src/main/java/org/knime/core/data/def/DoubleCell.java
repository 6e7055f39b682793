package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

/** A floating-point cell. */
public final class DoubleCell extends DataCell {
    public static final DataType TYPE = null;

    public DoubleCell(double value) {}
}
