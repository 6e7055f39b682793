package org.loadevents.knime.parameters;

import org.knime.node.parameters.NodeParameters;
import org.loadevents.engine.settings.SettingException;
import org.loadevents.engine.settings.Settings;

/** A section of a dialog that holds some of the engine's settings. */
public interface StageParameters extends NodeParameters {
    /** The settings with this section's values; throws a {@link SettingException} for one that is out of range. */
    Settings applyTo(Settings settings);
}
