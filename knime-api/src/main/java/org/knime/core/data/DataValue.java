package org.knime.core.data;

/** A way to read a cell. */
public interface DataValue {}
