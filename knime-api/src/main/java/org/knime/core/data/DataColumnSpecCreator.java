package org.knime.core.data;

/** Builds a column. */
public final class DataColumnSpecCreator {
    public DataColumnSpecCreator(String name, DataType type) {}

    public native void setProperties(DataColumnProperties properties);

    public native DataColumnSpec createSpec();
}
