package org.knime.core.data.container.filter;

/** Which columns to read. */
public final class TableFilter {
    private TableFilter() {}

    public static native TableFilter materializeCols(int... indices);
}
