package org.knime.core.data;

/** A row's id. */
public final class RowKey {
    private RowKey() {}

    public static native RowKey createRowKey(long index);
}
