package org.loadevents.tables.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a list of columns, a name that ends in $ holds text, one in @ date-times, and any other numbers. */
class ColumnGuessTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,p,q                                  | time | p+q |
            Voltage,ACTIVE POWER,Power factor,Zeit@   | Zeit | ACTIVE POWER |
            entity_id$,state,last_changed$            | last_changed | state | entity_id
            _start@,_stop@,_time@,_value,_field$      | _time | _value | _field
            ts,P L1,P L2,Q L2,Q L1                    | ts | P L1+Q L1;P L2+Q L2 |
            ts,house_id,power                         | ts | power | house_id
            ts,house,fridge                           | ts | house;fridge |
            ts,Import kWh,S (VA),Leistung             | ts | Leistung |
            ts,min power,power,max power              | ts | power |
            real-time power                           | | real-time power |
            """)
    void rolesFollowFromNamesAndTypes(String names, String time, String channels, String meter) {
        Layout layout = Layout.guess(columns(names), ColumnChoices.GUESSED);

        assertThat(name(layout, layout.time())).isEqualTo(time);
        assertThat(name(layout, layout.meter())).isEqualTo(meter);
        assertThat(layout.channels())
                .extracting(channel ->
                        channel.name() + (channel.reactive() < 0 ? "" : "+" + name(layout, channel.reactive())))
                .containsExactly(channels.split(";"));
    }

    @Test
    void choicesGoBeforeGuesses() {
        Layout layout = Layout.guess(
                columns("time,p,q,voltage,meter$"),
                new ColumnChoices(ColumnChoices.NONE, List.of("voltage"), ColumnChoices.NONE, ColumnChoices.NONE));

        assertThat(layout.time()).isEqualTo(Layout.ABSENT);
        assertThat(layout.hasMeters()).isFalse();
        assertThat(layout.channels()).containsExactly(new Layout.Channel("voltage", 3, Layout.ABSENT, null, null));
    }

    @Test
    void apparentPowerIsUsedWithAWarning() {
        assertThat(Layout.guess(columns("time,S (VA)"), ColumnChoices.GUESSED).warnings())
                .singleElement()
                .asString()
                .contains("apparent");
    }

    @Test
    void tableWithoutPowerListsItsColumns() {
        assertThatThrownBy(() -> Layout.guess(columns("time,voltage"), ColumnChoices.GUESSED))
                .hasMessageContainingAll("\"time\", \"voltage\"", "--power");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            meter$,start@,end@,duration_s,delta_p | 1 | 2 | 0 | 4
            Ende,Beginn                           | 1 | 0 | -1 | -1
            index,timestamp,label$                | 1 | -1 | -1 | -1
            on@,off@                              | 0 | 1 | -1 | -1
            """)
    void columnsOfEventsAreFound(String names, int start, int end, int meter, int deltaP) {
        assertThat(EventLayout.guess(columns(names))).isEqualTo(new EventLayout(start, end, meter, deltaP));
    }

    private static List<Column> columns(String names) {
        return Stream.of(names.split(","))
                .map(name -> new Column(
                        name.replaceAll("[$@]", ""),
                        name.endsWith("$")
                                ? Column.Type.TEXT
                                : name.endsWith("@") ? Column.Type.LOCAL_TIME : Column.Type.NUMBER))
                .toList();
    }

    private static String name(Layout layout, int column) {
        return column == Layout.ABSENT ? null : layout.columns().get(column).name();
    }
}
