package org.knime.core.data;

/** Text, which date-times also count as. */
public interface StringValue extends DataValue {}
