package org.loadevents.knime.parameters;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.loadevents.engine.settings.Settings;

/** The settings of the edge detector. */
@LoadDefaultsForAbsentFields
public final class EdgeParameters implements StageParameters {
    @Widget(title = "Longest step (s)", description = """
            An edge is a run of jumps from one sample to the next. One that takes longer than this is not a sudden \
            step, and has to compete with the gradual changes that the windows see.""", advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double longestStep = Settings.LONGEST_STEP.defaultValue();

    @Override
    public Settings applyTo(Settings settings) {
        return settings.with(Settings.LONGEST_STEP, longestStep);
    }
}
