package org.loadevents.knime.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.loadevents.tables.message.InputOption.METER;
import static org.loadevents.tables.message.InputOption.POWER;
import static org.loadevents.tables.message.InputOption.REACTIVE;
import static org.loadevents.tables.message.InputOption.TIME;
import static org.loadevents.tables.message.InputOption.UNIT;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loadevents.engine.settings.Settings;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** In these tables, a column whose name ends in $ holds text and the others hold numbers. */
class SignalSettingsTest {
    private static final SignalSettings AUTOMATIC = new SignalSettings(Map.of());
    private static final List<Column> PHASES = table("time$;L1 power;L2 power");

    @ParameterizedTest
    @CsvSource({
        "time$;power$, time, power, <none>, <none>",
        "time$;power$;voltage, time, power, <none>, <none>",
        "time$;power;reactive$, time, power, reactive, <none>",
        "entity_id$;state$;last_changed$, last_changed, state, <none>, entity_id",
        "time$;state$;power, time, power, <none>, <none>",
        "time$;comment$;fridge, time, fridge, <none>, <none>",
        "meter$;time$;P (kW)$, time, P (kW), <none>, meter"
    })
    void textIsTakenForPowerOnlyIfNoNumbersHaveAsGoodAName(
            String header, String time, String power, String reactive, String meter) {
        Layout layout = AUTOMATIC.layoutOf(table(header));

        assertThat(AUTOMATIC.resolvedAs(layout).stated())
                .isEqualTo(Map.of(TIME, time, POWER, power, REACTIVE, reactive, METER, meter));
        assertThat(layout.warnings()).isEmpty();
    }

    @Test
    void phaseThatIsTextCanBeChosen() {
        Layout chosen = new SignalSettings(Map.of(POWER, "L1 power" + SignalSettings.SEPARATOR + "L2 power"))
                .layoutOf(table("time$;L1 power;L2 power$"));

        assertThat(chosen.channels()).extracting(Layout.Channel::name).containsExactly("L1 power", "L2 power");
        assertThat(chosen.warnings()).isEmpty();
    }

    @Test
    void tableWithNoPowerIsRefusedWithItsColumnsAndTheSetting() {
        assertThatThrownBy(() -> AUTOMATIC.layoutOf(table("time$;comment$")))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.problem().forDialog()).contains("\"comment\"", "\"Power column\""));
    }

    @Test
    void stageLeftOnAutomaticReadsTheSignalAsTheNodeThatMadeItsEvents() {
        Origin first = origin(Map.of(POWER, "L2 power", UNIT, "kW"), null, PHASES);
        Origin second = origin(Map.of(), first, PHASES);

        assertThat(second.reading().stated()).containsEntry(POWER, "L2 power").containsEntry(UNIT, "kW");
        assertThat(second.differencesFrom(first)).isEmpty();
    }

    @Test
    void stageThatReadsAnotherColumnOrUnitSaysSo() {
        Origin first = origin(Map.of(POWER, "L2 power", UNIT, "kW"), null, PHASES);

        assertThat(origin(Map.of(POWER, "L1 power", UNIT, "W"), first, PHASES).differencesFrom(first))
                .extracting(Message::forDialog)
                .satisfiesExactly(
                        column -> assertThat(column).contains("\"Power column\" is \"L1 power\"", "\"L2 power\""),
                        unit -> assertThat(unit).contains("\"Power unit\" is \"W\"", "\"kW\""));
    }

    @Test
    void stageWhoseSignalLacksTheEarlierColumnGuessesAndSaysSo() {
        Origin first = origin(Map.of(POWER, "L2 power"), null, PHASES);

        assertThat(origin(Map.of(), first, table("time$;watts")).differencesFrom(first))
                .singleElement()
                .extracting(Message::forDialog)
                .asString()
                .contains("\"watts\"", "\"L2 power\"");
    }

    @Test
    void stageWithAnotherThresholdSaysSo() {
        Origin first =
                new Origin(AUTOMATIC, Origin.thresholdOf(Settings.defaults().with(Settings.MIN_CHANGE, 80.0)));

        assertThat(new Origin(AUTOMATIC, Map.of()).differencesFrom(first)).isEmpty();
        assertThat(new Origin(AUTOMATIC, Origin.thresholdOf(Settings.defaults())).differencesFrom(first))
                .singleElement()
                .extracting(Message::forDialog)
                .asString()
                .contains("\"Smallest change (W)\" is 20 here, but 80");
    }

    private static Origin origin(Map<InputOption, String> stated, Origin earlier, List<Column> columns) {
        SignalSettings reading = new SignalSettings(stated).inheriting(earlier, columns);
        return new Origin(reading.resolvedAs(reading.layoutOf(columns)), Map.of());
    }

    private static List<Column> table(String header) {
        return Stream.of(header.split(";"))
                .map(name ->
                        new Column(name.replace("$", ""), name.endsWith("$") ? Column.Type.TEXT : Column.Type.NUMBER))
                .toList();
    }
}
