package org.loadevents.knime.parameters;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.loadevents.engine.settings.Settings;

/** The settings of F1-mod. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Scoring.class)
public final class ScoringParameters implements StageParameters {
    @Widget(title = "Full match above", description = """
            F1-mod only. An event's movement is the sum of all the ups and downs of the power during it. A \
            detected and a true event that share more than this fraction of their movement match fully. From 0 to \
            1.""", advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double fullMatch = Settings.FULL_MATCH.defaultValue();

    @Widget(title = "Penalty for a split or merge", description = """
            F1-mod only. Taken from the credit of each match where a true event was cut into several detected \
            ones, or several were detected as one. From 0 to 1.""", advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double penalty = Settings.PENALTY.defaultValue();

    @Override
    public Settings applyTo(Settings settings) {
        return settings.with(Settings.FULL_MATCH, fullMatch).with(Settings.PENALTY, penalty);
    }
}
