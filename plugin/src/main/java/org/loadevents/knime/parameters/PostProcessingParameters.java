package org.loadevents.knime.parameters;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.loadevents.engine.settings.Settings;

/** The settings of the post-processor. */
@LoadDefaultsForAbsentFields
public final class PostProcessingParameters implements StageParameters {
    @Widget(title = "Fluctuation factor", description = """
            Where the power fluctuates, an event must be larger than the usual swing around it by this many \
            standard deviations of those swings. Raise it for fewer false alarms from computers and televisions.""")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double fluctuationFactor = Settings.FLUCTUATION_FACTOR.defaultValue();

    @Widget(
            title = "Fluctuation reach (s)",
            description = "How far before and after an event the fluctuation is measured.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    double fluctuationReach = Settings.FLUCTUATION_REACH.defaultValue();

    @Widget(
            title = "Frame (s)",
            description = "The power between events is tested for fluctuation in frames of this many seconds.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int frameSamples = Settings.FRAME_SAMPLES.defaultValue();

    @Widget(title = "Fluctuation energy (W\u00b2)", description = """
            A frame fluctuates only if its squared sample-to-sample changes add up to more than this.""", advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double frameEnergy = Settings.FRAME_ENERGY.defaultValue();

    @Widget(
            title = "Fluctuation range (W)",
            description = "A frame fluctuates only if its power spans more than this.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double frameRange = Settings.FRAME_RANGE.defaultValue();

    @Widget(title = "A spike does not hide events", description = """
            No frame counts as fluctuating by more than the event's own size, so one spike cannot remove its \
            neighbours. An addition to the published method.""", advanced = true)
    @Effect(predicate = Preset.IsPaper.class, type = Effect.EffectType.DISABLE)
    boolean capSpikes = Settings.CAP_SPIKES.defaultValue();

    @Widget(title = "A small change must last", description = """
            The smaller a change is beside the fluctuation around it, the longer the power must stay at its new \
            level. An addition to the published method.""", advanced = true)
    @Effect(predicate = Preset.IsPaper.class, type = Effect.EffectType.DISABLE)
    boolean mustLast = Settings.MUST_LAST.defaultValue();

    @Widget(title = "Lasting time (s)", description = """
            How long before and after a small event the power is compared to see whether the change lasts.""", advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = Preset.IsPaper.class, type = Effect.EffectType.DISABLE)
    double lastingTime = Settings.LASTING_TIME.defaultValue();

    @Widget(title = "Spare clean steps in quiet times", description = """
            A single jump with few swings of its size around it need last only a third of the lasting \
            time. An addition to the published method.""", advanced = true)
    @Effect(predicate = Preset.IsPaper.class, type = Effect.EffectType.DISABLE)
    boolean cleanSteps = Settings.CLEAN_STEPS.defaultValue();

    @Widget(title = "Remove settling beside large events", description = """
            Removes a small event that touches one four times its size, or drifts in the minute after it. An \
            addition to the published method.""", advanced = true)
    @Effect(predicate = Preset.IsPaper.class, type = Effect.EffectType.DISABLE)
    boolean dropSettling = Settings.DROP_SETTLING.defaultValue();

    @Override
    public Settings applyTo(Settings settings) {
        return settings.with(Settings.FLUCTUATION_FACTOR, fluctuationFactor)
                .with(Settings.FLUCTUATION_REACH, fluctuationReach)
                .with(Settings.FRAME_SAMPLES, frameSamples)
                .with(Settings.FRAME_ENERGY, frameEnergy)
                .with(Settings.FRAME_RANGE, frameRange)
                .with(Settings.CAP_SPIKES, capSpikes)
                .with(Settings.MUST_LAST, mustLast)
                .with(Settings.LASTING_TIME, lastingTime)
                .with(Settings.CLEAN_STEPS, cleanSteps)
                .with(Settings.DROP_SETTLING, dropSettling);
    }
}
