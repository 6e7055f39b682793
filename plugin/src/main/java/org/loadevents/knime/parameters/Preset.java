package org.loadevents.knime.parameters;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;
import org.loadevents.engine.settings.Setting;
import org.loadevents.engine.settings.Settings;

/** Whether the Load Event Detector uses the rules that this project adds to the paper's. */
public enum Preset {
    @Label(
            value = "Default",
            description = "The published method, with the additions that are switched on in the advanced settings.")
    DEFAULT,
    @Label(value = "Paper", description = "The published method alone. Every addition is off.")
    PAPER;

    /** Names the field that holds the preset. */
    public interface Chosen extends ParameterReference<Preset> {}

    /** Greys out the additions. The nodes of single stages have no preset. */
    static final class IsPaper implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.isMissing(Chosen.class)
                    ? dialog.never()
                    : dialog.getEnum(Chosen.class).isOneOf(PAPER);
        }
    }

    /** The settings with whatever this preset fixes. */
    public Settings applyTo(Settings settings) {
        Settings result = settings;
        for (Setting<?> setting : Settings.all()) {
            result = this == PAPER && setting.isAddition() ? asInThePaper(result, setting) : result;
        }
        return result;
    }

    private static <T> Settings asInThePaper(Settings settings, Setting<T> setting) {
        return settings.with(setting, Settings.paper().get(setting));
    }
}
