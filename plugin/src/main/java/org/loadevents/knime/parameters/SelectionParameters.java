package org.loadevents.knime.parameters;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.loadevents.engine.settings.Settings;

/** The settings of the MDL selector. */
@LoadDefaultsForAbsentFields
public final class SelectionParameters implements StageParameters {
    @Widget(title = "Keep transitions whole", description = """
            Joins the pieces of one ramp or step, and gives a switch in the middle of a ramp an event of its own. \
            An addition to the published method.""")
    @Effect(predicate = Preset.IsPaper.class, type = Effect.EffectType.DISABLE)
    boolean wholeTransitions = Settings.WHOLE_TRANSITIONS.defaultValue();

    @Override
    public Settings applyTo(Settings settings) {
        return settings.with(Settings.WHOLE_TRANSITIONS, wholeTransitions);
    }
}
