package org.knime.core.node.context;

/** The same, while it can still change. */
public final class ModifiableNodeCreationConfiguration extends NodeCreationConfiguration {
    private ModifiableNodeCreationConfiguration() {}
}
