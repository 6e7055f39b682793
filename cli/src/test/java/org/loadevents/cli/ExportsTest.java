package org.loadevents.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loadevents.io.Recording;
import org.loadevents.tables.cleaning.Meter;

/** What loggers, dashboards, databases and public data sets write needs no option. */
class ExportsTest extends Folder {
    private static final String SPACED = "yyyy-MM-dd HH:mm:ss";
    private static final String HOME_ASSISTANT = "entity_id,state,last_changed";
    private static final String FLUX = """
            #group,false,false,true,true,false,false,true,true,true
            #datatype,string,long,dateTime:RFC3339,dateTime:RFC3339,dateTime:RFC3339,double,string,string,string
            #default,_result,,,,,,,,
            ,result,table,_start,_stop,_time,_value,_field,_measurement,host""";

    static Stream<Form> homeAssistant() {
        return Stream.of(
                Form.of("history", HOME_ASSISTANT, r -> state("sensor.house_power", r.watts(), r)),
                Form.of("on change", HOME_ASSISTANT, r -> r.changed() ? state("sensor.house", r.level(), r) : null),
                Form.of(
                        "beside other sensors",
                        HOME_ASSISTANT,
                        r -> String.join(
                                "\n",
                                state("sensor.plug_voltage", 230 + r.second() % 3, r),
                                state("sensor.plug_energy", 51 + r.second() / 1e3, r),
                                state("switch.plug", r.second() % 2 == 0 ? "on" : "off", r),
                                state("sensor.plug_power_factor", 0.9, r),
                                state("sensor.plug_power", r.watts(), r))),
                Form.of(
                        "current power",
                        HOME_ASSISTANT,
                        r -> state("sensor.plug_current_consumption", r.watts(), r) + "\n"
                                + state("sensor.plug_current", r.watts() / 230, r)),
                Form.of(
                        "after a switch",
                        Home.text(
                                        HOME_ASSISTANT,
                                        r -> state("switch.plug", "on", r) + "\n" + state("light.hall", "off", r))
                                .strip(),
                        r -> state("sensor.plug_power", r.watts(), r)),
                Form.of(
                        "unavailable at first",
                        HOME_ASSISTANT + "\nsensor.power,unavailable,2024-03-21T08:00:00.000Z",
                        r -> state("sensor.power", r.watts(), r)),
                Form.of(
                        "states table",
                        "state_id,state,last_changed_ts,last_updated_ts,metadata_id",
                        r -> 7000 + r.second() + "," + r.watts() + ",," + r.epoch() + ".012345,42"));
    }

    static Stream<Form> shelly() {
        return Stream.of(
                Form.of(
                        "switch status",
                        "unixtime,output,apower,voltage,freq,current,aenergy.total,temperature.tC",
                        r -> r.epoch() + ",true," + r.watts() + ",231.2,50.0,0.81," + (9000 + r.second()) + ",41.2"),
                Form.of(
                        "energy meter",
                        "Date/time UTC,Active energy Wh (A),Returned energy Wh (A),Min V,Max V",
                        r -> r.time(SPACED) + "," + r.watts() / 3600 + ",0.00,229.1,231.4"),
                Form.of(
                        "pro meter",
                        "timestamp,total_act_energy,total_act_ret_energy,lag_react_energy,"
                                + "max_act_power,min_act_power,max_aprt_power,avg_voltage,avg_current",
                        r -> r.epoch() + "," + r.watts() / 3600 + ",0,0.01," + (r.watts() + 50) + ",90,300,230.1,0.8"),
                Form.of(
                        "first generation",
                        "timestamp,power,reactive,pf,voltage,is_valid,total,total_returned",
                        r -> r.epoch() + "," + r.watts() + ",12.5,0.98,230.4,true," + (5000 + r.second()) + ",0"),
                Form.of("cloud", "Time, Wh", r -> r.time("dd/MM/yyyy HH:mm:ss") + " , " + r.watts() / 3600));
    }

    static Stream<Form> grafana() {
        return Stream.of(
                Form.of(
                        "formatted",
                        "\"Time\",\"House\"",
                        r -> r.time(SPACED) + "," + (r.watts() < 1000 ? r.watts() + " W" : r.kilowatts("%.4f kW"))),
                Form.of("for Excel", "\ufeffsep=;\n\"Time\";\"W.mean\"", r -> r.time(SPACED) + ";" + r.watts()),
                Form.of("raw", "\"Time\",\"A-series\"", r -> r.epoch() + "000," + r.watts()),
                Form.of("series as rows", "Series;Time;Value", r -> "\"house\";\"" + r.iso() + "+01:00\";" + r.watts()),
                Form.of(
                        "query as name",
                        "\"Time\",\"{__name__=\"\"shelly_power_watts\"\", instance=\"\"plug:9784\"\"}\"",
                        r -> r.time(SPACED) + "," + r.watts()),
                Form.of(
                        "tags in name",
                        "\"Time\",\"sensor.mean { entity_id: house, host: pi }\"",
                        r -> r.time(SPACED) + "," + r.watts()),
                Form.of("value", "\"Time\",\"Value #A\"", r -> r.time(SPACED) + "," + r.watts()),
                Form.of(
                        "joined by time",
                        "\"Time\",\"Power\",\"Voltage\"",
                        r -> r.time(SPACED) + "," + r.watts() + " W,\n" + r.time(SPACED) + ".500,undefined,230 V"));
    }

    static Stream<Form> influx() {
        return Stream.of(
                Form.of("annotated", FLUX, r -> flux(0, r, r.watts(), "power")),
                Form.of(
                        "several fields",
                        Home.text(FLUX, r -> flux(0, r, 230.1, "voltage")) + "\n" + FLUX,
                        r -> flux(1, r, r.watts(), "power")),
                Form.of(
                        "pivoted",
                        ",result,table,_start,_stop,_time,_measurement,power,voltage",
                        r -> ",_result,0,2024-03-21T00:00:00Z,2024-03-22T00:00:00Z," + r.iso() + "Z,em," + r.watts()
                                + ",230"),
                Form.of("first version", "name,tags,time,value", r -> "W,," + r.epoch() + "000000000," + r.watts()),
                Form.of(
                        "columns",
                        "name: power\ntime                value\n----                -----",
                        r -> r.epoch() + "000000000 " + r.watts()),
                Form.of(
                        "from Home Assistant",
                        "name,time,domain,entity_id,friendly_name_str,value",
                        r -> "W," + r.epoch() + "000000000,sensor,house,House," + r.watts()),
                Form.of(
                        "Chronograf",
                        "\"time\",\"W.mean_value\"",
                        r -> "\"" + r.iso() + ".000+01:00\",\"" + r.watts() + "\""));
    }

    static Stream<Form> pandas() {
        return Stream.of(
                Form.of("row index", ",time,power", r -> r.second() + "," + r.time(SPACED) + "," + r.watts()),
                Form.of("index twice", ",Unnamed: 0,time,house", r -> r.second() + "," + r.second() + "," + r.plain()),
                Form.of("time index", ",power", r -> r.time(SPACED) + "+01:00," + r.watts()),
                Form.of("series", ",0", r -> r.time(SPACED) + "," + r.watts()),
                Form.of("series without time", ",0", r -> r.second() + "," + r.watts()),
                Form.of("numbered columns", ",0,1", r -> r.second() + "," + r.epoch() + "," + r.watts()),
                Form.of("time deltas", "time,power", r -> "0 days 00:" + r.time("mm:ss") + "," + r.watts()),
                Form.of(
                        "NILMTK",
                        "physical_quantity,voltage,power,power\ntype,,apparent,active",
                        r -> r.time(SPACED) + "-04:00,230.2," + (r.watts() + 40) + "," + r.watts()),
                Form.of(
                        "named index below",
                        ",power,power\n,mean,max\ntime,,",
                        r -> r.time(SPACED) + "," + r.watts() + "," + (r.watts() + 9)),
                Form.of(
                        "NumPy",
                        "# t p",
                        r -> String.format(Locale.ROOT, "%.18e %.18e", (double) r.epoch(), r.watts())),
                Form.of("R", "\"\",\"time\",\"power\"", r -> "\"" + (r.second() + 1) + "\"," + r.plain()),
                Form.of(
                        "R table",
                        "\"time\" \"power\"",
                        r -> "\"" + (r.second() + 1) + "\" " + r.epoch() + " " + r.watts()));
    }

    static Stream<Form> dataSets() {
        return Stream.of(
                Form.of("REDD mains", "", r -> r.epoch() + r.watts(Locale.ROOT, " %.2f")),
                Form.of(
                        "REDD circuit",
                        "",
                        r -> r.second() % 7 == 0 || r.second() % 7 == 3 ? r.epoch() + " " + r.watts() : null),
                Form.of(
                        "UK-DALE channel",
                        "",
                        r -> r.second() % 31 % 6 == 0 && r.second() % 31 < 30
                                ? r.epoch() + r.watts(Locale.ROOT, " %.0f")
                                : null),
                Form.of(
                        "UK-DALE mains",
                        "",
                        r -> r.epoch() + "." + r.second() % 2 + " " + r.watts() + " 431.04 240.15"),
                Form.of(
                        "AMPds",
                        "unix_ts,V,I,f,DPF,APF,P,Pt,Q,Qt,S,St",
                        r -> r.epoch() + ",235,4.1,60,0.9,0.9," + r.watts() + "," + r.second() + ",50,7,1000,9"),
                Form.of(
                        "REFIT",
                        "Time,Unix,Aggregate,Appliance1,Appliance2,Issues",
                        r -> r.time(SPACED) + "," + r.epoch() + "," + r.watts() + ",74,0,0"),
                Form.of("Pecan Street", "dataid,localminute,grid", r -> "661," + r.time(SPACED) + "-05," + r.watts()),
                Form.of(
                        "Kasa",
                        "time,voltage_mv,current_ma,power_mw,total_wh",
                        r -> r.iso() + ",230100,800," + Math.round(1000 * r.watts()) + ",51"),
                Form.of(
                        "Tasmota",
                        "Time,ENERGY.Total,ENERGY.Today,ENERGY.Power,ENERGY.ApparentPower,ENERGY.Factor,ENERGY.Current",
                        r -> r.iso() + ",51.2,0.4," + r.watts() + ",900,0.9,1.2"),
                Form.of(
                        "data logger",
                        "\"TOA5\",\"Site\",\"CR1000\",\"7\"\n\"TIMESTAMP\",\"RECORD\",\"Load_Avg\",\"BattV\"\n"
                                + "\"TS\",\"RN\",\"kW\",\"Volts\"\n\"\",\"\",\"Avg\",\"Smp\"",
                        r -> "\"" + r.time(SPACED) + "\"," + r.second() + "," + r.kilowatts("%.4f") + ",12.7"),
                Form.of(
                                "psql",
                                "        time         | power\n---------------------+-------",
                                r -> " " + r.time(SPACED) + " | " + r.watts())
                        .followedBy("(1500 rows)\n"),
                Form.of("Markdown", "| time | power |\n|---|---:|", r -> "| " + r.iso() + " | " + r.watts() + " |"));
    }

    @ParameterizedTest
    @MethodSource({"homeAssistant", "shelly", "grafana", "influx", "pandas", "dataSets"})
    void exportGivesOneMeterWithTheEightEvents(Form form) {
        Recording recording = read(form.text());

        assertThat(recording.meters()).extracting(Meter::name).hasSize(1);
        Meter meter = recording.meters().get(0);
        Home.assertHasTheEightEvents(meter);
        assertThat(meter.signal().p(0)).isBetween(178.0, 182.0);
    }

    @Test
    void eachTagOfInfluxNamesAMeter() {
        String text = Home.text(
                FLUX,
                r -> flux(0, r, r.watts(), "power") + "\n"
                        + flux(1, r, 5, "power").replace("attic", "shed"));

        assertThat(read(text).meters()).extracting(Meter::name).containsExactly("power/em/attic", "power/em/shed");
    }

    @Test
    void unitColumnGivesEachMeterItsUnit() {
        List<Meter> meters = read(Home.text(
                        "time,sensor,value,unit",
                        r -> r.iso() + ",a," + r.watts() + ",W\n" + r.iso() + ",b," + r.kilowatts("%.4f") + ",kW\n"
                                + r.iso() + ",c,230,V"))
                .meters();

        assertThat(meters).hasSize(2).allSatisfy(Home::assertHasEveryReading);
    }

    private static String state(String entity, Object state, Home.Reading reading) {
        return entity + "," + state + "," + reading.iso() + ".137Z";
    }

    private static String flux(int table, Home.Reading reading, double value, String field) {
        return ",," + table + ",2024-03-21T00:00:00Z,2024-03-22T00:00:00Z," + reading.iso() + "Z," + value + "," + field
                + ",em,attic";
    }
}
