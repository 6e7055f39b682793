package org.knime.node.parameters.updates;

import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;

/** Computes something for an open dialog. */
public interface StateProvider<S> {
    S computeState(NodeParametersInput input);

    /** Takes what the computation depends on. */
    interface StateProviderInitializer {
        void computeBeforeOpenDialog();

        <T> Supplier<T> computeFromValueSupplier(Class<? extends ParameterReference<T>> field);
    }
}
