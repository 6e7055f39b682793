package org.knime.core.data;

/** Any number. */
public interface DoubleValue extends DataValue {
    double getDoubleValue();
}
