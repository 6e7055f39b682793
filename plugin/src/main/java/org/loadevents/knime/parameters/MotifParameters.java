package org.loadevents.knime.parameters;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.loadevents.engine.settings.Settings;

/** The settings of the motif miner. */
@LoadDefaultsForAbsentFields
public final class MotifParameters implements StageParameters {
    @Widget(
            title = "Fewest events in a motif",
            description = "Similar events form a motif, a recurring pattern, once there are this many within the"
                    + " days of context. At least 2.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int minMotifSize = Settings.MIN_MOTIF_SIZE.defaultValue();

    @Widget(
            title = "Days of context",
            description = "Each day is decided from this many days: itself and those before it. At most 31.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int contextDays = Settings.CONTEXT_DAYS.defaultValue();

    @Widget(
            title = "Similarity bandwidth",
            description = "How far events of one motif may differ, relative to their size: 0.2 is about 20%. Raise"
                    + " it if one appliance is spread over several motifs.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    double bandwidth = Settings.BANDWIDTH.defaultValue();

    @Widget(title = "Keep the fullest of overlapping members", description = """
            Of similar candidates that overlap, keeps the one that shows the whole change. If off, the shortest is \
            kept. An addition to the published method.""", advanced = true)
    @Effect(predicate = Preset.IsPaper.class, type = Effect.EffectType.DISABLE)
    boolean fullestMember = Settings.FULLEST_MEMBER.defaultValue();

    @Override
    public Settings applyTo(Settings settings) {
        return settings.with(Settings.MIN_MOTIF_SIZE, minMotifSize)
                .with(Settings.CONTEXT_DAYS, contextDays)
                .with(Settings.BANDWIDTH, bandwidth)
                .with(Settings.FULLEST_MEMBER, fullestMember);
    }
}
