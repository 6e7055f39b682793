package org.loadevents.knime.parameters;

import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The parameters of a node that takes events. It reads the signal as their detector did, so it hides that section. */
@LoadDefaultsForAbsentFields
public abstract class FollowerParameters extends AnalysisParameters {
    @Layout(Sections.InheritedSignal.class)
    SignalParameters signal = new SignalParameters();

    @Override
    final SignalParameters signal() {
        return signal;
    }
}
