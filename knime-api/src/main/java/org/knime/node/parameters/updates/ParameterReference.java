package org.knime.node.parameters.updates;

/** Names a field, so that others can depend on it. */
public interface ParameterReference<V> {}
