package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.CloseableDataRowIterable;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

/** A table on a port. */
public final class BufferedDataTable implements PortObject {
    public static final PortType TYPE_OPTIONAL = null;

    private BufferedDataTable() {}

    public native DataTableSpec getDataTableSpec();

    public native long size();

    public native CloseableRowIterator iterator();

    public native CloseableDataRowIterable filter(TableFilter filter);
}
