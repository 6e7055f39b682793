package org.loadevents.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.loadevents.engine.settings.Setting;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.settings.Stage;
import org.loadevents.knime.Nodes.Parameter;
import org.loadevents.knime.parameters.AnalysisParameters;
import org.loadevents.knime.parameters.Preset;
import org.loadevents.tables.message.InputOption;

class ParametersTest {
    @ParameterizedTest
    @MethodSource("org.loadevents.engine.settings.Settings#all")
    <T> void settingIsAParameterWithItsLabelAndDefaultInEachNodeOfItsStage(Setting<T> setting) throws Exception {
        for (String node : nodesOf(setting.stage())) {
            AnalysisParameters parameters = Nodes.parametersIn(node);
            Parameter parameter = Nodes.find(parameters, camelCase(setting.name()))
                    .orElseThrow(() -> new AssertionError(node + " has no parameter for " + setting));
            assertThat(parameter.widget().title()).isEqualTo(setting.label());
            assertThat(parameters.settings()).isEqualTo(Settings.defaults());

            Object other = otherThan(parameter.value());
            parameter.set(other);
            assertThat(parameters.settings()).isEqualTo(Settings.defaults().withText(setting, other.toString()));
        }
    }

    @Test
    void paperPresetGivesThePapersSettingsAndKeepsWhatTheUserChanged() throws Exception {
        AnalysisParameters detector = Nodes.parametersIn("detector");
        Nodes.find(detector, "preset").orElseThrow().set(Preset.PAPER);
        assertThat(detector.settings()).isEqualTo(Settings.paper());

        Nodes.find(detector, "minChange").orElseThrow().set(80.0);
        assertThat(detector.settings()).isEqualTo(Settings.paper().with(Settings.MIN_CHANGE, 80.0));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"ONLY", "MISSING", "DECIMAL", "SEPARATOR", "HEADER_LINE", "ENCODING", "SHEET", "CLEANED"})
    void settingThatAMessageNamesIsInTheDialogAndReachesTheReading(InputOption option) throws Exception {
        AnalysisParameters parameters = Nodes.parametersIn("edge");
        assertThat(parameters.reading().stated()).isEmpty();

        Parameter parameter = Nodes.savedBy(parameters).stream()
                .filter(saved -> saved.widget().title().equals(option.label()))
                .findFirst()
                .orElseThrow();
        boolean isSwitch = parameter.value() instanceof Boolean;
        parameter.set(isSwitch ? (Object) true : parameter.value() instanceof String[] ? new String[] {"x"} : "x");
        assertThat(parameters.reading().stated()).isEqualTo(Map.of(option, isSwitch ? "true" : "x"));
    }

    @ParameterizedTest
    @CsvSource({
        "edge, powerUnit, horsepower, Power unit",
        "edge, dateOrder, dym, Order of day and month",
        "edge, timeZone, Atlantis, Time zone of local times",
        "edge, interval, '1,5', Sample interval (s)",
        "edge, interval, 0, Sample interval (s)",
        "window, windows, '5,,10', Windows (s)",
        "plot, from, yesterday, From",
        "plot, to, 18:00, To"
    })
    void badValueFromAFileOrAVariableIsRefusedByItsLabel(String node, String field, String value, String label)
            throws Exception {
        AnalysisParameters parameters = Nodes.parametersIn(node);
        assertThat(parameters.problem()).isEmpty();

        Nodes.find(parameters, field).orElseThrow().set(value);
        assertThat(parameters.problem()).get().asString().contains('"' + label + '"');
    }

    private static List<String> nodesOf(Stage stage) {
        return switch (stage) {
            case THRESHOLD -> List.of("detector", "edge", "window", "fluctuation");
            case EDGES -> List.of("detector", "edge");
            case WINDOWS -> List.of("detector", "window");
            case TREND -> List.of("detector", "trend");
            case MOTIFS -> List.of("detector", "motif");
            case SELECTION -> List.of("detector", "mdl");
            case POST_PROCESSING -> List.of("detector", "fluctuation");
            case SCORING -> List.of("score");
        };
    }

    private static String camelCase(String name) {
        return Pattern.compile("-(.)")
                .matcher(name)
                .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
    }

    private static Object otherThan(Object value) {
        if (value instanceof Boolean on) {
            return !on;
        }
        if (value instanceof Integer count) {
            return count + 1;
        }
        return value instanceof Double number ? (Object) (number == 0 ? 0.5 : number * 0.75) : "7,11";
    }
}
