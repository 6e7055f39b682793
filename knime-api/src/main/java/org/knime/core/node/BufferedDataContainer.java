package org.knime.core.node;

import org.knime.core.data.container.DataContainer;

/** An output table being written. */
public class BufferedDataContainer extends DataContainer {
    private BufferedDataContainer() {
        super(null);
    }

    public native BufferedDataTable getTable();
}
