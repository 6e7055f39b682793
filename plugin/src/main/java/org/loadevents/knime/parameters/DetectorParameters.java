package org.loadevents.knime.parameters;

import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The parameters of a node that starts from the signal alone, and so decides how the signal is read. */
@LoadDefaultsForAbsentFields
public abstract class DetectorParameters extends AnalysisParameters {
    @Layout(Sections.Signal.class)
    SignalParameters signal = new SignalParameters();

    @Override
    final SignalParameters signal() {
        return signal;
    }
}
