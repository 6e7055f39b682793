package org.knime.core.node.port;

/** What a port carries after execution. */
public interface PortObject {}
