package org.knime.core.node;

import org.knime.core.node.context.ModifiableNodeCreationConfiguration;

/** A factory whose ports are decided when a node is made. */
public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {
    protected ConfigurableNodeFactory() {
        super(false);
    }

    public final native ModifiableNodeCreationConfiguration createNodeCreationConfig();
}
