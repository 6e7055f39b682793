package org.knime.node.parameters.updates;

/** A condition on a dialog's values. */
public interface EffectPredicate {
    EffectPredicate and(EffectPredicate other);
}
