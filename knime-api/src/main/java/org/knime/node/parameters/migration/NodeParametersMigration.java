package org.knime.node.parameters.migration;

/** Says how to load settings that were saved in an older form. */
@SuppressWarnings("UnusedTypeParameter")
public interface NodeParametersMigration<T> {}
