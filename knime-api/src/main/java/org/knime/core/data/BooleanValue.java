package org.knime.core.data;

/** True or false, which KNIME also counts as a number. */
public interface BooleanValue extends DataValue {}
