package org.knime.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParameters;

/** What a node does, built step by step. */
public abstract class DefaultModel {
    private DefaultModel() {}

    /** A step of the builder. */
    public interface RequireModelParameters {
        RequireConfigureOrRearrangeColumns parametersClass(Class<? extends NodeParameters> parameters);
    }

    /** A step of the builder. */
    public interface RequireConfigureOrRearrangeColumns {
        RequireExecute configure(ConfigureOrRearrangerConsumer<ConfigureInput, ConfigureOutput> configure);
    }

    /** The builder's last step. */
    public interface RequireExecute {
        DefaultModel execute(ExecuteConsumer execute);
    }

    /** Configures a node. */
    public interface ConfigureOrRearrangerConsumer<I, O> {
        void accept(I input, O output) throws InvalidSettingsException;
    }

    /** Executes a node. */
    public interface ExecuteConsumer {
        void accept(ExecuteInput input, ExecuteOutput output) throws CanceledExecutionException, KNIMEException;
    }

    /** What configuring starts from. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public interface ConfigureInput {
        <S extends NodeParameters> S getParameters();

        DataTableSpec[] getInTableSpecs();
    }

    /** What configuring gives. */
    public interface ConfigureOutput {
        <S extends PortObjectSpec> void setOutSpec(int port, S spec);

        void setWarningMessage(String message);
    }

    /** What executing starts from. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public interface ExecuteInput {
        <S extends NodeParameters> S getParameters();

        ExecutionContext getExecutionContext();

        BufferedDataTable[] getInTables();
    }

    /** What executing gives. */
    public interface ExecuteOutput {
        <D extends PortObject> void setOutData(int port, D data);

        @SuppressWarnings("unchecked")
        <D extends PortObject> void setInternalData(D... data);

        void setWarningMessage(String message);
    }
}
