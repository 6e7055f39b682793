package org.knime.node.parameters.migration;

/** Gives the value of a setting that was not saved. */
public interface DefaultProvider<T> extends NodeParametersMigration<T> {
    T getDefault();
}
