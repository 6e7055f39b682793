package org.knime.node.parameters.updates;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Makes a widget depend on others. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Effect {
    Class<? extends EffectPredicateProvider> predicate();

    EffectType type();

    /** What happens while the predicate holds. */
    enum EffectType {
        DISABLE,
        SHOW,
        HIDE
    }
}
