package org.knime.core.data.container.filter;

import org.knime.core.data.container.CloseableRowIterator;

/** A table seen through a filter. */
public interface CloseableDataRowIterable {
    CloseableRowIterator iterator();
}
