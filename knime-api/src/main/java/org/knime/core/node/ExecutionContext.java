package org.knime.core.node;

import org.knime.core.data.DataTableSpec;

/** What an executing node may use. */
public class ExecutionContext extends ExecutionMonitor {
    ExecutionContext() {}

    public native BufferedDataContainer createDataContainer(DataTableSpec spec);

    public native BufferedDataContainer createDataContainer(DataTableSpec spec, boolean withDomain);

    public native BufferedDataTable createJoinedTable(
            BufferedDataTable left, BufferedDataTable right, ExecutionMonitor monitor)
            throws CanceledExecutionException;
}
