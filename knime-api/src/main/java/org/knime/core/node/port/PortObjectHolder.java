package org.knime.core.node.port;

/** A model whose private results are saved with the workflow. */
public interface PortObjectHolder {
    PortObject[] getInternalPortObjects();
}
