package org.loadevents.knime.parameters;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.loadevents.engine.settings.Settings;

/** The settings of the post-processor. */
@LoadDefaultsForAbsentFields
@Layout(Sections.PostProcessing.class)
public final class PostProcessingParameters implements StageParameters {
    @Widget(
            title = "Fluctuation factor",
            description = "Amid fluctuation, an event must exceed the frames' mean range by this many standard"
                    + " deviations. Raise it for fewer false alarms from computers and televisions.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double fluctuationFactor = Settings.FLUCTUATION_FACTOR.defaultValue();

    @Widget(
            title = "Fluctuation reach (s)",
            description = "How far before and after an event the fluctuation is measured.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    double fluctuationReach = Settings.FLUCTUATION_REACH.defaultValue();

    @Widget(
            title = "Frame (samples)",
            description = "The power between events is tested for fluctuation in frames of this length.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int frameSamples = Settings.FRAME_SAMPLES.defaultValue();

    @Widget(
            title = "Fluctuation energy (W\u00b2)",
            description =
                    "A frame fluctuates only if its squared sample-to-sample changes add up to more than" + " this.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double frameEnergy = Settings.FRAME_ENERGY.defaultValue();

    @Widget(
            title = "Fluctuation range (W)",
            description = "A frame fluctuates only if its power spans more than this.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double frameRange = Settings.FRAME_RANGE.defaultValue();

    @Override
    public Settings applyTo(Settings settings) {
        return settings.with(Settings.FLUCTUATION_FACTOR, fluctuationFactor)
                .with(Settings.FLUCTUATION_REACH, fluctuationReach)
                .with(Settings.FRAME_SAMPLES, frameSamples)
                .with(Settings.FRAME_ENERGY, frameEnergy)
                .with(Settings.FRAME_RANGE, frameRange);
    }
}
