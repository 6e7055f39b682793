package org.loadevents.cli;

import java.util.function.Predicate;
import org.loadevents.engine.settings.Setting;
import org.loadevents.engine.settings.SettingException;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.settings.Stage;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes an option of each setting in the engine's catalogue, so that a new setting needs no code here. */
final class MethodOptions {
    /** Where the settings start from. */
    enum Preset {
        DEFAULT,
        PAPER
    }

    private MethodOptions() {}

    static void addDetectionSettings(CommandSpec command) {
        add(command, "%nSettings of the method:%n", setting -> setting.stage() != Stage.SCORING);
    }

    static void addScoringSettings(CommandSpec command) {
        add(command, "%nSettings of F1-mod:%n", setting -> setting.stage() == Stage.SCORING);
    }

    /** A preset, with the settings that a command was given. */
    static Settings settings(Preset preset, CommandSpec command) {
        Settings settings = preset == Preset.PAPER ? Settings.paper() : Settings.defaults();
        for (Setting<?> setting : Settings.all()) {
            OptionSpec option = command.findOption(setting.name());
            String text = option == null ? null : option.getValue();
            try {
                settings = text == null ? settings : settings.withText(setting, text);
            } catch (SettingException e) {
                throw new InputException(Message.of("--%s %s.", setting.name(), e.problem()));
            }
        }
        return settings;
    }

    private static void add(CommandSpec command, String heading, Predicate<Setting<?>> wanted) {
        ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                .heading(heading)
                .validate(false)
                .exclusive(false)
                .order(2);
        Settings.all().stream().filter(wanted).forEach(setting -> group.addArg(option(setting)));
        command.addArgGroup(group.build());
    }

    private static <T> OptionSpec option(Setting<T> setting) {
        String usual = setting.format(setting.defaultValue());
        String paper = setting.isAddition()
                ? "; paper: " + setting.format(Settings.paper().get(setting))
                : "";
        String description = setting.label() + ". " + setting.description() + " Default: " + usual + paper + ".";
        return OptionSpec.builder("--" + setting.name())
                .type(String.class)
                .paramLabel(setting.defaultValue() instanceof Boolean ? "on|off" : usual.contains(",") ? "N,N" : "N")
                .description(description.replace("%", "%%").replace("\u00b2", "^2"))
                .build();
    }
}
