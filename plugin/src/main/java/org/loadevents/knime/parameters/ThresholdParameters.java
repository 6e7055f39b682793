package org.loadevents.knime.parameters;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.loadevents.engine.settings.Settings;

/** What counts as a change. Every stage that has these settings needs the same values. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Threshold.class)
public final class ThresholdParameters implements StageParameters {
    @Widget(title = "Smallest change (W)", description = """
            The smallest change of power worth reporting. Lower it to see small loads such as lamps; raise it to \
            see only large ones. In a chain of nodes, give this and the noise factor the same value in each node \
            that has them.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    double minChange = Settings.MIN_CHANGE.defaultValue();

    @Widget(
            title = "Noise factor",
            description = "Where the power is noisy, a change must also exceed this many times the noise. 0 keeps"
                    + " the threshold at the smallest change everywhere.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double noiseFactor = Settings.NOISE_FACTOR.defaultValue();

    @Override
    public Settings applyTo(Settings settings) {
        return settings.with(Settings.MIN_CHANGE, minChange).with(Settings.NOISE_FACTOR, noiseFactor);
    }
}
