package org.knime.core.data;

/** A column's type. */
public final class DataType {
    private DataType() {}

    public static native DataCell getMissingCell();

    public native boolean isCompatible(Class<? extends DataValue> value);
}
