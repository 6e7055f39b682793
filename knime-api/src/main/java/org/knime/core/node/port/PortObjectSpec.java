package org.knime.core.node.port;

/** What a port carries before execution. */
public interface PortObjectSpec {}
