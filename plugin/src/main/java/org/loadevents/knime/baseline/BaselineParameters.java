package org.loadevents.knime.baseline;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.loadevents.engine.baseline.Baseline;
import org.loadevents.engine.settings.Settings;
import org.loadevents.knime.parameters.DetectorParameters;
import org.loadevents.knime.parameters.Sections;

/** Which baseline to run, and with what threshold. */
@LoadDefaultsForAbsentFields
final class BaselineParameters extends DetectorParameters {
    enum Method {
        @Label(value = "Hybrid", description = """
                Compares the mean power before and after each moment in one fixed window, joins the detections of \
                one transition, and drops those that vanish when the signal is smoothed (Lu and Li, 2020).""")
        HYBRID(Baseline.HYBRID),

        @Label(value = "DBSCAN", description = """
                Clusters the readings into steady levels, and reports each passage from one level to the next \
                (Zheng, Chen and Luo, 2018).""")
        DBSCAN(Baseline.DBSCAN);

        final Baseline baseline;

        Method(Baseline baseline) {
            this.baseline = baseline;
        }
    }

    @Widget(title = "Method", description = "Which of the two detectors to run.")
    @ValueSwitchWidget
    @Layout(Sections.Detection.class)
    Method method = Method.HYBRID;

    @Widget(title = "Use the method's own smallest change", description = """
            Each method comes with the smallest change at which it scored best on our development data. Switch \
            this off to give a value of your own.""")
    @ValueReference(IsTuned.Field.class)
    @Layout(Sections.Detection.class)
    boolean tunedThreshold = true;

    @Widget(title = "Smallest change (W)", description = "The smallest change of power that is worth reporting.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = IsTuned.class, type = Effect.EffectType.HIDE)
    @Layout(Sections.Detection.class)
    double minChange = Settings.MIN_CHANGE.defaultValue();

    /** Hides the smallest change. */
    static final class IsTuned implements EffectPredicateProvider {
        interface Field extends ParameterReference<Boolean> {}

        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getBoolean(Field.class).isTrue();
        }
    }

    @Override
    public Settings settings() {
        return Settings.defaults().with(Settings.MIN_CHANGE, minChange);
    }
}
