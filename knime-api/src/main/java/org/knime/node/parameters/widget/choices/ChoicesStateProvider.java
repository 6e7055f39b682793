package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.updates.StateProvider;

/** Computes a drop-down's entries. */
public interface ChoicesStateProvider<S> extends StateProvider<List<S>> {}
