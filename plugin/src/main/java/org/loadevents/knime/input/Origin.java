package org.loadevents.knime.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.loadevents.engine.settings.Setting;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.settings.Stage;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.EventTable;

/**
 * How the node that made a table of events read the signal, and with what threshold. It travels in the properties of
 * the {@code start} column, so it outlives a Row Filter or a Sorter and is known before any node executes. The Meter
 * Reader puts one on the time column of its signal, to say how that table is to be read.
 *
 * @param threshold the text of each setting of the threshold, by its name; empty if no node has used one yet
 */
public record Origin(SignalSettings reading, Map<String, String> threshold) {
    private static final String PREFIX = "Load Events ";

    public Origin {
        threshold = Map.copyOf(threshold);
    }

    /** The origin of the events at a node's second input; null if there are none or they come from elsewhere. */
    public static @Nullable Origin ofEventsAmong(@Nullable DataTableSpec[] inputs) {
        DataTableSpec events = inputs.length > 1 ? inputs[1] : null;
        int start = events == null ? -1 : events.findColumnIndex(EventTable.START.name());
        return events == null || start < 0 ? null : of(events.getColumnSpec(start));
    }

    /** The origin of a signal that comes from the Meter Reader; null for any other. */
    public static @Nullable Origin ofSignal(DataTableSpec signal) {
        for (DataColumnSpec column : signal.stream().toList()) {
            Origin origin = column.getName().equals(EventTable.START.name()) ? null : of(column);
            if (origin != null) {
                return origin;
            }
        }
        return null;
    }

    private static @Nullable Origin of(DataColumnSpec column) {
        DataColumnProperties properties = column.getProperties();
        Map<InputOption, String> stated = new HashMap<>();
        for (InputOption option : InputOption.values()) {
            stated.compute(option, (key, none) -> properties.getProperty(PREFIX + option.option(), null));
        }
        Map<String, String> threshold = new HashMap<>();
        for (Setting<?> setting : thresholdSettings()) {
            threshold.compute(setting.name(), (name, none) -> properties.getProperty(PREFIX + name, null));
        }
        return stated.isEmpty() ? null : new Origin(new SignalSettings(stated), threshold);
    }

    /** The threshold's part of some settings. */
    public static Map<String, String> thresholdOf(Settings settings) {
        return thresholdSettings().stream()
                .collect(Collectors.toMap(Setting::name, setting -> textOf(setting, settings)));
    }

    /** Some settings, with this origin's threshold if it has one. */
    public Settings withThreshold(Settings settings) {
        Settings result = settings;
        for (Setting<?> setting : thresholdSettings()) {
            String text = threshold.get(setting.name());
            result = text == null ? result : result.withText(setting, text);
        }
        return result;
    }

    /** What to attach to the {@code start} column. */
    public Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>();
        reading.stated().forEach((option, text) -> properties.put(PREFIX + option.option(), text));
        threshold.forEach((name, text) -> properties.put(PREFIX + name, text));
        return properties;
    }

    /** A warning for each thing that a node with this origin does differently from the one that made its events. */
    public List<Message> differencesFrom(Origin earlier) {
        List<Message> differences = new ArrayList<>();
        for (InputOption option : InputOption.values()) {
            differences.addAll(difference(option.label(), reading.describe(option), earlier.reading.describe(option)));
        }
        for (Setting<?> setting : thresholdSettings()) {
            String here = threshold.get(setting.name());
            String there = earlier.threshold.get(setting.name());
            if (here != null && there != null) {
                differences.addAll(difference(setting.label(), here, there));
            }
        }
        return differences;
    }

    private static List<Message> difference(String label, String here, String there) {
        return here.equals(there)
                ? List.of()
                : List.of(Message.of(
                        "\"%s\" is %s here, but %s in the node that made the events. Use the same in both.",
                        label, here, there));
    }

    private static List<Setting<?>> thresholdSettings() {
        return Settings.all().stream()
                .filter(setting -> setting.stage() == Stage.THRESHOLD)
                .toList();
    }

    private static <T> String textOf(Setting<T> setting, Settings settings) {
        return setting.format(settings.get(setting));
    }
}
