package org.knime.core.data;

/** A whole number. */
public interface LongValue extends DataValue {
    long getLongValue();
}
