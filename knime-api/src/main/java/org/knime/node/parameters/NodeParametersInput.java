package org.knime.node.parameters;

import org.knime.core.data.DataTableSpec;

/** What a dialog knows of its node's inputs. */
public interface NodeParametersInput {
    DataTableSpec[] getInTableSpecs();
}
