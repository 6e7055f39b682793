package org.knime.filehandling.core.connections;

/** An open file system. */
public interface FSConnection {}
