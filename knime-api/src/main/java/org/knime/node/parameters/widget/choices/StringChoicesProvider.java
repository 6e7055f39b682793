package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;

/** Computes a drop-down's entries for a text field. */
public interface StringChoicesProvider extends ChoicesStateProvider<StringChoice> {
    default void init(StateProviderInitializer initializer) {}

    @Override
    List<StringChoice> computeState(NodeParametersInput input);
}
