package org.loadevents.knime.parameters;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.loadevents.engine.settings.Settings;

/** The settings of the variable-window detector. */
@LoadDefaultsForAbsentFields
public final class WindowParameters implements StageParameters {
    @Widget(
            title = "Windows (s)",
            description = "The lengths over which the mean power before and after each moment is compared, with"
                    + " commas between them. Add a longer one if an appliance takes over a minute to start.")
    String windows = Settings.WINDOWS.format(Settings.WINDOWS.defaultValue());

    @Widget(
            title = "Significance level",
            description = "The level of the t-test that tells a change from noise, up to 0.5. Lower is stricter.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    double significance = Settings.SIGNIFICANCE.defaultValue();

    @Override
    public Settings applyTo(Settings settings) {
        return settings.withText(Settings.WINDOWS, windows).with(Settings.SIGNIFICANCE, significance);
    }
}
