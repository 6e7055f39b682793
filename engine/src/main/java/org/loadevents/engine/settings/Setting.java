package org.loadevents.engine.settings;

/** One parameter of the method: its name, meaning, range and default. {@link Settings} lists them all. */
public final class Setting<T> {
    private final Stage stage;
    private final String name;
    private final String label;
    private final String description;
    private final Domain<T> domain;
    private final T defaultValue;
    private final T paperValue;

    Setting(
            Stage stage,
            String name,
            String label,
            String description,
            Domain<T> domain,
            T defaultValue,
            T paperValue) {
        this.stage = stage;
        this.name = name;
        this.label = label;
        this.description = description;
        this.domain = domain;
        this.defaultValue = defaultValue;
        this.paperValue = paperValue;
    }

    public Stage stage() {
        return stage;
    }

    /** The name that never changes, such as {@code min-change}; the command line's option. */
    public String name() {
        return name;
    }

    /** A few words with the unit, for a dialog. */
    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    /** The values that it can take, such as "a number from 1 to 365". */
    public String range() {
        return domain.description();
    }

    public T defaultValue() {
        return defaultValue;
    }

    /** Whether this is a rule of ours, which the paper preset turns off. */
    public boolean isAddition() {
        return !defaultValue.equals(paperValue);
    }

    /** A value as {@link Settings#withText} reads it. */
    public String format(T value) {
        return domain.printer().apply(value);
    }

    @Override
    public String toString() {
        return name;
    }

    T paperValue() {
        return paperValue;
    }

    T checked(T value) {
        if (!domain.allows().test(value)) {
            throw new SettingException(this, "must be " + range() + ", not " + format(value));
        }
        return value;
    }

    T parse(String text) {
        try {
            return domain.parser().apply(text.strip());
        } catch (IllegalArgumentException e) {
            throw new SettingException(this, "must be " + range() + ", not \"" + text + "\"");
        }
    }
}
