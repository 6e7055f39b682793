package org.loadevents.cli;

import static java.util.Locale.FRANCE;
import static java.util.Locale.GERMANY;
import static java.util.Locale.US;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.cli.Home.Reading;
import org.loadevents.io.Recording;
import org.loadevents.tables.cleaning.Meter;

/** However a table is spelled, it gives the same readings. */
class SpellingsTest extends Folder {
    static Stream<Form> numbers() {
        return Stream.of(
                Form.of("decimal comma", "time;power", r -> r.iso() + r.watts(GERMANY, ";%.1f")),
                Form.of("quoted decimal comma", "time,power", r -> r.iso() + r.watts(GERMANY, ",\"%.1f\"")),
                Form.of("thousands point", "time;power", r -> r.iso() + r.watts(GERMANY, ";%,.1f")),
                Form.of("thousands point alone", "time;power", r -> r.iso() + r.watts(GERMANY, ";%,.0f")),
                Form.of("quoted thousands point", "time,power", r -> r.iso() + r.watts(GERMANY, ",\"%,.1f\"")),
                Form.of("thousands comma", "time,power", r -> r.iso() + r.watts(US, ",\"%,.1f\"")),
                Form.of("thousands comma alone", "time\tpower", r -> r.iso() + r.watts(US, "\t%,.0f")),
                Form.of("thousands space", "time;power", r -> r.iso() + r.watts(FRANCE, ";%,.1f W")),
                Form.of(
                        "apostrophe",
                        "time;power",
                        r -> r.iso() + r.watts(US, ";%,.1f").replace(',', '\'')),
                Form.of("thousands and unit", "time;power", r -> r.iso() + r.watts(GERMANY, ";%,.0f W")),
                Form.of(
                        "kW with comma",
                        "time;P [kW]",
                        r -> r.iso() + r.kilowatts(";%.3f").replace('.', ',')),
                Form.of("kW in cells", "time,power", r -> r.iso() + r.kilowatts(",%.4fkW")),
                Form.of("unit apart", "", r -> r.epoch() + r.kilowatts(" %.4f kW")),
                Form.of(
                        "unit changes",
                        "time,value,unit",
                        r -> r.second() < 700 ? r.plain() + ",W" : r.iso() + r.kilowatts(",%.4f,kW")),
                Form.of("exponent", "time,power", r -> r.iso() + r.watts(US, ",%+.4E")),
                Form.of("kept as text", "time,power", r -> r.iso() + ",'" + r.watts()),
                Form.of("as a formula", "time,power", r -> "=\"" + r.iso() + "\",=\"" + r.watts() + "\""),
                Form.of("one column", "Leistung", r -> r.watts(GERMANY, "%.1f")),
                Form.of("one column of thousands", "", r -> r.watts(US, "%,.0f")),
                Form.of("one column and a separator", "power,", r -> r.watts() + ","),
                Form.of("seconds with comma", "t;p", r -> r.second() + ",000" + r.watts(GERMANY, ";%.1f")),
                Form.of(
                        "seconds with thousands",
                        "t;p",
                        r -> String.format(GERMANY, "%,d;%.1f", r.second(), r.watts())),
                Form.of("whole numbers, no header", "", r -> r.second() + r.watts(US, ",%.0f")));
    }

    static Stream<Form> dates() {
        return Stream.of(
                        "dd.MM.yyyy HH:mm:ss",
                        "d.M.yy H:mm:ss",
                        "M/d/yyyy h:mm:ss a",
                        "M/d/yy H:mm:ss",
                        "dd-MMM-yyyy HH:mm:ss",
                        "yyyy/MM/dd HH:mm:ss.SSS",
                        "yyyyMMddHHmmss",
                        "yyyyMMdd HHmmss",
                        "yyyyMMdd'T'HHmmss'Z'",
                        "EEE MMM d HH:mm:ss 'UTC' yyyy",
                        "MMM d, yyyy '@' HH:mm:ss.SSS",
                        "HH:mm:ss dd/MM/yyyy")
                .map(pattern -> Form.of(pattern, "time,power", r -> "\"" + r.time(pattern) + "\"," + r.watts()));
    }

    static Stream<Form> times() {
        return Stream.of(
                Form.of("date and time", "Datum;Uhrzeit;Wert", r -> r.time("dd.MM.yyyy;HH:mm:ss;") + r.watts()),
                Form.of("time and date", "Time,Date,W", r -> r.time("h:mm:ss a,M/d/yyyy,") + r.watts()),
                Form.of(
                        "date with midnight",
                        "Date,Time,W",
                        r -> r.time("yyyy-MM-dd '00:00:00',HH:mm:ss,") + r.watts()),
                Form.of("date in digits", "date,time,W", r -> r.time("yyyyMMdd,HH:mm:ss,") + r.watts()),
                Form.of("both in digits", "date,time,W", r -> r.time("yyyyMMdd,HHmmss,") + r.watts()),
                Form.of(
                        "date only once",
                        "date,time,W",
                        r -> r.time(r.second() == 0 ? "yyyy-MM-dd,HH:mm:ss," : ",HH:mm:ss,") + r.watts()),
                Form.of(
                        "a column for each part",
                        "Year,Month,Day,Hour,Minute,Second,W",
                        r -> r.time("yyyy,M,d,H,m,s,") + r.watts()),
                Form.of("date and parts", "Date,Hour,Min,Sec,W", r -> r.time("yyyy-MM-dd,H,m,s,") + r.watts()),
                Form.of("split by spaces", "time power", r -> r.time("yyyy-MM-dd HH:mm:ss ") + r.watts()),
                Form.of("split with AM", "", r -> r.time("M/d/yyyy h:mm:ss a ") + r.watts()),
                Form.of(
                        "from and to",
                        "From,To,Power",
                        r -> r.iso() + "," + new Reading(r.second() + 1).iso() + "," + r.watts()),
                Form.of("export time first", "exported,measured,power", r -> "2024-05-01 12:00:00," + r.plain()),
                Form.of(
                        "date beside epoch",
                        "date,ts,hour,minute,power",
                        r -> r.time("yyyy-MM-dd,") + r.epoch() + r.time(",H,m,") + r.watts()),
                Form.of("microseconds", "time,power", r -> r.epoch() + "000000," + r.watts()),
                Form.of("nanoseconds", "time,power", r -> r.epoch() + "000000000," + r.watts()),
                Form.of(
                        "spreadsheet days",
                        "time,power",
                        r -> String.format(US, "%.8f,", 45372.375 + r.second() / 86400.0) + r.watts()),
                Form.of(
                        "rounded days",
                        "time,power",
                        r -> String.format(US, "%.5f,", 45372.375 + r.second() / 86400.0) + r.watts()),
                Form.of(
                        "day and fraction",
                        "date,time,power",
                        r -> String.format(US, "45372,%.9f,", 0.375 + r.second() / 86400.0) + r.watts()),
                Form.of("minutes", "t (min),power", r -> String.format(US, "%.4f,", r.second() / 60.0) + r.watts()),
                Form.of("time last, no header", "", r -> r.watts() + "," + r.epoch()));
    }

    static Stream<Form> layouts() {
        return Stream.of(
                Form.of("bars", "time|power", r -> r.iso() + "|" + r.watts()),
                Form.of("padded", "  TIME ,  POWER  ", r -> " " + r.iso() + " ,  " + r.watts() + " "),
                Form.of("aligned", "time \t  power", r -> "  " + r.epoch() + " \t " + r.watts()),
                Form.of(
                        "names with spaces",
                        "Time (s)  Active Power  Voltage",
                        r -> r.second() + " " + r.watts() + " 230"),
                Form.of("title above spaces", "Mains of house 3", r -> r.epoch() + " " + r.watts()),
                Form.of("single quotes", "'time','power'", r -> "'" + r.iso() + "','" + r.watts() + "'"),
                Form.of("whole lines quoted", "\"time,power\"", r -> "\"" + r.plain() + "\""),
                Form.of(
                        "titles",
                        "Report 7, for March\nExported,2024-05-01 12:00:00\nMeter,4711\n\ntime,power",
                        Reading::plain),
                Form.of("titles above numbers", "Serial,4711\nRate,1\n\nt,p", r -> r.second() + "," + r.watts()),
                Form.of(
                        "title with a time",
                        "2024-05-01 12:00:00,Export\ntime,kW",
                        r -> r.iso() + r.kilowatts(",%.4f")),
                Form.of("title with a quote", "\"Main meter, 5 floors\ntime,power", Reading::plain),
                Form.of("comment with a quote", "# size,\"5 inch\ntime,power", Reading::plain),
                Form.of(
                        "no readings at first",
                        "time,kW" + "\n2024-03-21T08:00:00,".repeat(30),
                        r -> r.iso() + r.kilowatts(",%.4f")),
                Form.of("title and no header", "Kitchen", Reading::plain));
    }

    static Stream<Form> columnsAndRows() {
        return Stream.of(
                Form.of("units below", "time;load\n;kW", r -> r.iso() + r.kilowatts(";%.4f")),
                Form.of("unit in any case", "TIME,POWER_KW", r -> r.iso() + r.kilowatts(",%.4f")),
                Form.of("unit in camel case", "time,PowerKw", r -> r.iso() + r.kilowatts(",%.4f")),
                Form.of("unit in no case", "time,powerkw", r -> r.iso() + r.kilowatts(",%.4f")),
                Form.of("header on two lines", "time,\"Power\n(kW)\"", r -> r.iso() + r.kilowatts(",%.4f")),
                Form.of("current power", "time,Current (A),Current Power (W)", r -> r.iso() + ",0.8," + r.watts()),
                Form.of("power as a word", "time,Power supply,Consumption", r -> r.iso() + ",mains," + r.watts()),
                Form.of(
                        "comments between",
                        "time,power",
                        r -> (r.second() % 100 == 0 ? "# a, b, c\n\n" : "") + r.plain()),
                Form.of(
                        "header on each page",
                        "",
                        r -> (r.second() % 50 == 0 ? "Report\ntime,power\n" : "") + r.plain()),
                Form.of(
                        "columns change places",
                        "time,power",
                        r -> r.second() < 700
                                ? r.plain()
                                : (r.second() == 700 ? "power,time\n" : "") + r.watts() + "," + r.iso()),
                Form.of("notes", "time,power,note", r -> r.plain() + (r.second() % 90 == 0 ? ",\"kettle, on\"" : ",")),
                Form.of("states", "time,power,tariff", r -> r.plain() + (r.second() < 600 ? ",day" : ",night")),
                Form.of("labels", "time,power,appliance", r -> r.plain() + (r.level() > 2000 ? ",kettle" : ",other")),
                Form.of(
                        "numbers in quoted text",
                        "time,power,site",
                        r -> r.plain() + ",\"Elm Street, 1200, 4711001, UK\""),
                Form.of("row ids", "id,time,power", r -> "r" + r.second() + "," + r.plain()),
                Form.of("empty columns", ",,time,,power,", r -> ",," + r.iso() + ",," + r.watts() + ","),
                Form.of("totals", "time,power", Reading::plain).followedBy("\nTotal,812345.6\n,99\nAverage,541.6\n"),
                Form.of("total without time", "power", r -> "" + r.watts()).followedBy("Total: 812345.6\n"),
                Form.of("total of a meter", "meter,time,power", r -> "a," + r.plain())
                        .followedBy("Total,,812345.6\n"),
                Form.of(
                        "zeros after a crash",
                        "time,power",
                        r -> (r.second() == 70 ? "\0".repeat(900) : "") + r.plain()),
                Form.of("end of file mark", "time,power", Reading::plain).followedBy("\u001a"));
    }

    @ParameterizedTest
    @MethodSource({"numbers", "dates", "times", "layouts", "columnsAndRows"})
    void spellingLosesNoReading(Form form) {
        assertThat(read(form.text()).meters()).singleElement().satisfies(Home::assertHasEveryReading);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-16", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void encodingIsFound(String encoding) {
        String text = Home.text("Z\u00e4hler\tZeit\tLeistung", r -> "K\u00fcche\t" + r.iso() + "\t" + r.watts());

        Meter meter = Recording.read(write("in.csv", text.getBytes(Charset.forName(encoding))))
                .meters()
                .get(0);

        assertThat(meter.name()).isEqualTo("K\u00fcche");
        Home.assertHasEveryReading(meter);
    }

    @Test
    void otherCodePageKeepsTheReadingsAndCanBeNamed() {
        String name = "\u041a\u0443\u0445\u043d\u044f";
        byte[] bytes =
                Home.text("meter,time,power", r -> name + "," + r.plain()).getBytes(Charset.forName("windows-1251"));

        Home.assertHasEveryReading(
                Recording.read(write("in.csv", bytes)).meters().get(0));
        assertThat(Outcome.of("detect", folder.resolve("in.csv"), "--encoding", "windows-1251")
                        .column("meter"))
                .containsOnly(name);
    }

    @Test
    void gzipIsKnownByItsContents() throws IOException {
        byte[] bytes = gzipped(Home.csv().getBytes(StandardCharsets.UTF_16));

        Home.assertHasEveryReading(
                Recording.read(write("in.dat", bytes)).meters().get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-03-21T09:25:00,2180.6", "\"2180.6\",\"2024-03-21T09:25:00\"", "1711013100,2180"})
    void lastLineThatIsCutAnywhereAddsNoWrongReading(String last) {
        String whole = last.startsWith("\"")
                ? Home.text("p,t", r -> "\"" + (r.watts() + 2000) + "\",\"" + r.iso() + "\"")
                : Home.text(
                        "t,p",
                        r -> last.contains("T") ? r.iso() + r.watts(US, ",2%.1f") : r.epoch() + r.watts(US, ",2%.0f"));
        String end = whole.substring(0, whole.indexOf('\n') + 1)
                + whole.substring(whole.indexOf('\n', whole.length() - 900) + 1);
        for (int cut = 1; cut <= last.length(); cut++) {
            Meter meter = read(end + last.substring(0, cut)).meters().get(0);

            assertThat(meter.signal().p(meter.signal().size() - 1))
                    .as(last.substring(0, cut))
                    .isBetween(2178.0, 2182.0);
            assertThat(meter.signal().stretches()).hasSize(1);
        }
    }
}
