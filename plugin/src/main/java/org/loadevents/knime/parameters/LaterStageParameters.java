package org.loadevents.knime.parameters;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.loadevents.knime.input.Origin;

/** The parameters of a stage that has a threshold and comes after another stage that has one. */
@LoadDefaultsForAbsentFields
public abstract class LaterStageParameters extends FollowerParameters {
    @Widget(title = "Use the smallest change of the earlier node", description = """
            Takes the smallest change and the noise factor from the node that made the events, so that you set them \
            only once for a chain. If the events come from elsewhere, the values below are used.""")
    @ValueReference(Field.class)
    @Migration(OwnValuesIfAbsent.class)
    @Layout(Sections.Detection.class)
    boolean inheritThreshold = true;

    interface Field extends ParameterReference<Boolean> {}

    /** A node that was saved before it had this setting goes on using the values that were saved with it. */
    static final class OwnValuesIfAbsent implements DefaultProvider<Boolean> {
        @Override
        public Boolean getDefault() {
            return false;
        }
    }

    /** Hides the node's own threshold while it has no effect. */
    static final class IsInherited implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.isMissing(Field.class)
                    ? dialog.never()
                    : dialog.getBoolean(Field.class).isTrue().and(dialog.getConstant(IsInherited::hasEarlierThreshold));
        }

        private static boolean hasEarlierThreshold(NodeParametersInput input) {
            Origin earlier = Origin.ofEventsAmong(input.getInTableSpecs());
            return earlier != null && !earlier.threshold().isEmpty();
        }
    }

    @Override
    public final boolean inheritsThreshold() {
        return inheritThreshold;
    }
}
