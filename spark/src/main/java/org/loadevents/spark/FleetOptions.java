package org.loadevents.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.loadevents.engine.settings.Setting;
import org.loadevents.engine.settings.SettingException;
import org.loadevents.engine.settings.Settings;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.reading.ReadOptions;

/**
 * The options of {@code detect} by their names without the dashes. They stay text, so that they can travel to the
 * executors.
 */
record FleetOptions(Map<String, String> texts) implements Serializable {
    private static final String PRESET = "preset";

    FleetOptions {
        texts = Map.copyOf(texts);
    }

    /** Takes values of any class, and throws an {@link InputException} for a name or a value that is wrong. */
    static FleetOptions of(Map<String, ?> stated) {
        Map<String, String> texts = new HashMap<>();
        stated.forEach((name, value) -> {
            if (!isKnown(name)) {
                throw new InputException(Message.of(
                        "There is no option \"%s\". The names are those of 'load-events fleet --help' without the"
                                + " dashes, such as \"power\" or \"min-change\".",
                        name));
            }
            if (value != null) {
                texts.put(name, ReadOptions.textOf(value));
            }
        });
        FleetOptions options = new FleetOptions(texts);
        options.reading().check();
        options.settings();
        return options;
    }

    ReadOptions reading() {
        ReadOptions reading = ReadOptions.GUESSED;
        for (InputOption option : InputOption.values()) {
            reading = reading.with(option, texts.get(nameOf(option)));
        }
        return reading;
    }

    Settings settings() {
        Settings settings = preset();
        for (Setting<?> setting : Settings.all()) {
            String text = texts.get(setting.name());
            try {
                settings = text == null
                        ? settings
                        : settings.withText(setting, text.replace(ReadOptions.BETWEEN_VALUES, ","));
            } catch (SettingException e) {
                throw new InputException(Message.of("--%s %s.", setting.name(), e.problem()));
            }
        }
        return settings;
    }

    /** These options with one more. */
    FleetOptions with(InputOption option, Object value) {
        Map<String, String> changed = new HashMap<>(texts);
        changed.put(nameOf(option), ReadOptions.textOf(value));
        return new FleetOptions(changed);
    }

    private Settings preset() {
        String name = texts.getOrDefault(PRESET, "default");
        return switch (name) {
            case "default" -> Settings.defaults();
            case "paper" -> Settings.paper();
            default -> throw new InputException(Message.of("--preset must be default or paper, not \"%s\".", name));
        };
    }

    private static boolean isKnown(String name) {
        return name.equals(PRESET)
                || Stream.of(InputOption.values())
                        .anyMatch(option -> nameOf(option).equals(name))
                || Settings.all().stream().anyMatch(setting -> setting.name().equals(name));
    }

    private static String nameOf(InputOption option) {
        return option.option().substring("--".length());
    }
}
