package org.knime.core.node;

/** A node's help page. */
public abstract class NodeDescription {}
