package org.loadevents.knime.parameters;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.loadevents.engine.settings.Settings;

/** The settings of the trend filter. */
@LoadDefaultsForAbsentFields
public final class TrendParameters implements StageParameters {
    @Widget(title = "Longest steady part (s)", description = """
            A candidate within which the power holds steady for longer than this is two events or none, and is \
            removed.""")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double longestSteady = Settings.LONGEST_STEADY.defaultValue();

    @Widget(title = "Flat slope (W/s)", description = """
            To find its steady parts, a candidate is cut into straight pieces. A piece with a smaller slope than \
            this is steady.""", advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double flatSlope = Settings.FLAT_SLOPE.defaultValue();

    @Widget(
            title = "Tiny change (W)",
            description = "A piece that changes by less than this is steady, whatever its slope.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double tinyChange = Settings.TINY_CHANGE.defaultValue();

    @Widget(
            title = "Gentle slope (W/s)",
            description = "A piece with a smaller slope is steady if its change is also below the modest change.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double gentleSlope = Settings.GENTLE_SLOPE.defaultValue();

    @Widget(
            title = "Modest change (W)",
            description = "A piece that changes by less is steady if its slope is also below the gentle slope.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double modestChange = Settings.MODEST_CHANGE.defaultValue();

    @Override
    public Settings applyTo(Settings settings) {
        return settings.with(Settings.LONGEST_STEADY, longestSteady)
                .with(Settings.FLAT_SLOPE, flatSlope)
                .with(Settings.TINY_CHANGE, tinyChange)
                .with(Settings.GENTLE_SLOPE, gentleSlope)
                .with(Settings.MODEST_CHANGE, modestChange);
    }
}
