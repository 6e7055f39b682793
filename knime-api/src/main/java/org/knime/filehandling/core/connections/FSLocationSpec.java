package org.knime.filehandling.core.connections;

/** Names a file system. */
public interface FSLocationSpec {}
