package org.loadevents.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.loadevents.engine.settings.Settings;
import org.loadevents.knime.input.Origin;
import org.loadevents.knime.input.SignalSettings;
import org.loadevents.tables.cleaning.Logging;
import org.loadevents.tables.columns.ColumnChoices;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.time.DateOrder;
import org.loadevents.tables.time.TimeScale;

/** Workflows hold these names. A setting may be added to {@code saved-names.txt}; no line may change or go. */
class SavedNamesTest {
    @Test
    void factoriesPortsSettingsAndConstantsAreThoseThatWereReleased() throws IOException {
        List<String> names = new ArrayList<>();
        for (JavaClass factory : Nodes.factories()) {
            names.add(factory.getName() + " inputs " + calls(factory, "addInput") + " outputs "
                    + calls(factory, "addOutput"));
            Nodes.savedBy(Nodes.anyParametersIn(factory.getPackageName())).stream()
                    .map(parameter -> "  " + parameter.path() + " "
                            + describe(parameter.field().getType()))
                    .sorted()
                    .forEach(names::add);
        }
        Path actual = Files.write(Path.of("target", "saved-names.txt"), names);

        assertThat(actual).hasSameTextualContentAs(Path.of("src", "test", "resources", "saved-names.txt"));
    }

    @Test
    void entriesOfTheDropDownsAreThoseThatWereReleased() {
        assertThat(Nodes.find(Nodes.parametersIn("edge"), "timeColumn")
                        .orElseThrow()
                        .value())
                .isEqualTo("<automatic>");
        assertThat(ColumnChoices.NONE).isEqualTo("<none>");
        assertThat(PowerUnit.values()).extracting(PowerUnit::symbol).contains("W", "kW", "MW", "mW", "Wh", "kWh");
        assertThat(TimeScale.values())
                .extracting(TimeScale::symbol)
                .contains("s", "ms", "us", "ns", "min", "h", "days");
        assertThat(DateOrder.values()).extracting(SignalSettings::textOf).contains("dmy", "mdy", "ymd");
        assertThat(Logging.values()).extracting(SignalSettings::textOf).contains("periodic", "on-change");
    }

    /** An executed workflow holds these in the properties of its tables of events. */
    @Test
    void originOfEventsIsSavedUnderTheKeysThatWereReleased() {
        Origin origin =
                new Origin(new SignalSettings(Map.of(InputOption.UNIT, "kW")), Origin.thresholdOf(Settings.defaults()));

        assertThat(origin.properties())
                .containsEntry("Load Events --unit", "kW")
                .containsEntry("Load Events min-change", "20");
    }

    /** The nodes after ours are configured with these. */
    @Test
    void outputColumnsAreThoseThatWereReleased() {
        assertThat(Nodes.outputColumns()).contains("""
                start end duration_s delta_p delta_q range_p kind window_s motif reason context_day context_role count
                candidates groups chosen_motifs chosen_length rival_motifs rival_length decided_by
                events samples interval_s time unit logging rows without_time stray_times out_of_order duplicates
                missing_values absurd_values clock_changes bridged_samples gaps warnings
                precision recall f1 true_positives detected_events true_events credit
                appliance mean_p energy_wh typical_p runs_per_day typical_duration_s energy_kwh share""".split("\\s"));
    }

    @Test
    void workflowsSavedBeforeASettingExistedStillLoad() {
        assertThat(Nodes.CLASSES)
                .filteredOn(type -> type.isAssignableTo(NodeParameters.class) && !type.isInterface())
                .isNotEmpty()
                .allMatch(type -> type.isAnnotatedWith(LoadDefaultsForAbsentFields.class));
    }

    private static long calls(JavaClass factory, String prefix) {
        return factory.getMethodCallsFromSelf().stream()
                .filter(call -> call.getName().startsWith(prefix))
                .count();
    }

    private static String describe(Class<?> type) {
        return type.isEnum()
                ? Stream.of(type.getEnumConstants()).map(String::valueOf).collect(Collectors.joining("|"))
                : type.getSimpleName();
    }
}
