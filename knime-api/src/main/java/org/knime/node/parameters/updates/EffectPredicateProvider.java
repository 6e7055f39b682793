package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

/** Makes such a condition. */
public interface EffectPredicateProvider {
    EffectPredicate init(PredicateInitializer initializer);

    /** The parts that a condition is made of. */
    interface PredicateInitializer {
        <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> field);

        BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> field);

        boolean isMissing(Class<? extends ParameterReference<?>> field);

        EffectPredicate getConstant(Predicate<NodeParametersInput> predicate);

        EffectPredicate never();

        /** A field that is on or off. */
        interface BooleanReference {
            EffectPredicate isTrue();

            EffectPredicate isFalse();
        }

        /** A field that holds an enum constant. */
        interface EnumReference<E extends Enum<E>> {
            @SuppressWarnings("unchecked")
            EffectPredicate isOneOf(E... values);
        }
    }
}
