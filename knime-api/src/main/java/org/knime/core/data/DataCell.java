package org.knime.core.data;

/** One cell. */
public abstract class DataCell implements DataValue {
    public native boolean isMissing();
}
