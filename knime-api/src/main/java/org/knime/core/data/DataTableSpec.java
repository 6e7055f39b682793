package org.knime.core.data;

import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;

/** A table's columns. */
public final class DataTableSpec implements PortObjectSpec {
    public DataTableSpec(DataColumnSpec... columns) {}

    public DataTableSpec(DataTableSpec left, DataTableSpec right) {}

    public static native String getUniqueColumnName(DataTableSpec spec, String name);

    public native int findColumnIndex(String name);

    public native DataColumnSpec getColumnSpec(int index);

    public native Stream<DataColumnSpec> stream();
}
