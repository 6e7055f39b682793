package org.loadevents.engine.settings;

/** A setting was given a value that it cannot take. */
public final class SettingException extends IllegalArgumentException {
    private final transient Setting<?> setting;
    private final String problem;

    SettingException(Setting<?> setting, String problem) {
        super("\"" + setting.label() + "\" " + problem + ".");
        this.setting = setting;
        this.problem = problem;
    }

    public Setting<?> setting() {
        return setting;
    }

    /** The message without the setting's label, such as "must be a number from 1 to 365, not 0". */
    public String problem() {
        return problem;
    }
}
