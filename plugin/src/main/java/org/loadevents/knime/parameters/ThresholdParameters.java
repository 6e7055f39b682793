package org.loadevents.knime.parameters;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.loadevents.engine.settings.Settings;

/** What counts as a change. Every stage that has these settings needs the same values. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Detection.class)
public final class ThresholdParameters implements StageParameters {
    @Widget(title = "Smallest change (W)", description = """
            The smallest change of power worth reporting. Lower it to see small loads such as lamps; raise it to \
            see only large ones. Later nodes take it over, so it needs to be set only once.""")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = LaterStageParameters.IsInherited.class, type = Effect.EffectType.HIDE)
    double minChange = Settings.MIN_CHANGE.defaultValue();

    @Widget(
            title = "Noise factor",
            description = "Where the power is noisy, a change must also exceed this many times the noise. 0 keeps"
                    + " the threshold at the smallest change everywhere.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Effect(predicate = LaterStageParameters.IsInherited.class, type = Effect.EffectType.HIDE)
    double noiseFactor = Settings.NOISE_FACTOR.defaultValue();

    @Override
    public Settings applyTo(Settings settings) {
        return settings.with(Settings.MIN_CHANGE, minChange).with(Settings.NOISE_FACTOR, noiseFactor);
    }
}
