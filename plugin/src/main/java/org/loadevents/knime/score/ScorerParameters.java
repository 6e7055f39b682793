package org.loadevents.knime.score;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.loadevents.engine.score.Scorer;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.parameters.FollowerParameters;
import org.loadevents.knime.parameters.ScoringParameters;
import org.loadevents.knime.parameters.Sections;
import org.loadevents.knime.parameters.StageParameters;

/** Which measure the scorer uses, and how strictly. */
@LoadDefaultsForAbsentFields
final class ScorerParameters extends FollowerParameters {
    enum Measure {
        @Label(value = "Automatic", description = "F1-mod if the true events have an end column, otherwise point F1.")
        AUTOMATIC,
        @Label(value = "F1-mod", description = "For true events that have a start and an end.")
        F1_MOD,
        @Label(value = "Point F1", description = "For instants. A true event that has a length is taken at its start.")
        POINT_F1
    }

    @Widget(title = "Measure", description = "How a detected event is matched with a true one.")
    @ValueSwitchWidget
    @Layout(Sections.Scoring.class)
    Measure measure = Measure.AUTOMATIC;

    @Widget(title = "Tolerance of point F1 (s)", description = """
            How far a true event may lie before or after the detected event that matches it.""")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Sections.Scoring.class)
    double tolerance = 3;

    ScoringParameters scoring = new ScoringParameters();

    boolean matchesPoints(EventInput truth) {
        return measure == Measure.AUTOMATIC ? !truth.hasEnds() : measure == Measure.POINT_F1;
    }

    @Override
    protected List<StageParameters> stages() {
        return List.of(scoring);
    }

    @Override
    protected void check() {
        // The engine knows the range of the tolerance.
        Scorer.pointF1(List.of(), List.of(), tolerance);
    }
}
