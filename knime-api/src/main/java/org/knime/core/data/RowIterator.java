package org.knime.core.data;

import java.util.Iterator;

/** Rows in order. */
public abstract class RowIterator implements Iterator<DataRow> {
    @Override
    public abstract boolean hasNext();

    @Override
    public abstract DataRow next();
}
