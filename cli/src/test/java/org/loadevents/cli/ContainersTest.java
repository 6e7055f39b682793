package org.loadevents.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loadevents.cli.Home.Reading;
import org.loadevents.io.Recording;
import org.loadevents.tables.cleaning.Meter;

/** The same readings in JSON, in a workbook, in a folder and in the formats of particular programs. */
class ContainersTest extends Folder {
    private static final String INFLUX = """
            #group,false,false,false,false,true,true
            #datatype,string,long,dateTime:RFC3339,double,string,string
            #default,_result,,,,,
            ,result,table,_time,_value,_field,channel""";

    static Stream<String> json() {
        return Stream.of(
                Home.text(
                        "",
                        r -> "{\"Time\":\"" + r.iso() + "\",\"ENERGY\":{\"Voltage\":230,\"Power\":" + r.watts() + "}}"),
                "[" + joined(r -> "{\"time\": \"" + r.iso() + "\", \"power\": \"" + r.watts() + "\"}") + "]",
                "{\"id\":7,\"data\":{\"readings\":[" + joined(r -> "{\"ts\":" + r.epoch() + ",\"w\":" + r.watts() + "}")
                        + "]}}",
                "[" + joined(r -> "[" + r.epoch() * 1000 + "," + r.watts() + "]") + "]",
                "{\"time\":[" + joined(r -> "" + r.epoch()) + "],\"power\":[" + joined(r -> "" + r.watts()) + "]}");
    }

    @ParameterizedTest
    @MethodSource("json")
    void jsonLosesNoReading(String text) {
        assertThat(read(text).meters()).singleElement().satisfies(Home::assertHasEveryReading);
    }

    @Test
    void workbookWithATitleAndSpreadsheetDaysLosesNoReading() throws IOException {
        String rows = Home.text(
                "<row r=\"1\">" + text("A1", "Meter 7") + "</row><row r=\"2\">" + text("A2", "Time")
                        + text("B2", "Power (W)") + "</row>",
                r -> "<row r=\"%d\"><c r=\"A%1$d\"><v>%s</v></c><c r=\"B%1$d\"><v>%s</v></c></row>"
                        .formatted(r.second() + 3, 25_569 + r.epoch() / 86_400.0, r.watts()));

        assertThat(Recording.read(write("in.xlsx", workbook(rows))).meters())
                .singleElement()
                .satisfies(Home::assertHasTheEightEvents);
    }

    @Test
    void workbookThatNestsTooDeeplyIsRefused() throws IOException {
        Path file = write("in.xlsx", workbook("<a>".repeat(1000) + "</a>".repeat(1000)));

        assertThat(Outcome.of("detect", file).refusal()).contains("64");
    }

    @Test
    void filesOfAFolderAreOneRecordingWhateverTheirOrder() {
        write("a.csv", Home.text("time,power", r -> r.second() >= 700 ? r.plain() : null));
        write("b.csv", Home.text("time,power", r -> r.second() < 700 ? r.plain() : null));
        write("photo.png", "not a table");

        Recording recording = Recording.read(folder);

        assertThat(recording.meters()).singleElement().satisfies(Home::assertHasEveryReading);
        assertThat(recording.warnings().toString()).contains("photo.png");
    }

    @Test
    void influxSeriesThatDifferInANumberAreTwoMeters() {
        String text = Home.text(INFLUX, r -> ",,0," + r.iso() + "Z," + r.watts() + ",power,1")
                + Home.text("", r -> ",,1," + r.iso() + "Z,50,power,2");

        List<Meter> meters = read(text).meters();

        assertThat(meters).hasSize(2);
        Home.assertHasEveryReading(meters.get(0));
    }

    @Test
    void influxErrorTableAtTheEndIsAnError() {
        String text = Home.text(INFLUX, r -> ",,0," + r.iso() + "Z," + r.watts() + ",power,1")
                + "\n#datatype,string,long\n,error,reference\n,query terminated,576\n";

        assertThat(detect(text).refusal()).contains("query terminated");
    }

    @Test
    void quotedCellMayHoldManyLineBreaks() {
        String text = Home.text(
                "time,power,note", r -> r.plain() + (r.second() == 900 ? ",\"" + "a\n".repeat(500) + "\"" : ","));

        assertThat(read(text).meters()).singleElement().satisfies(Home::assertHasEveryReading);
    }

    @Test
    void gzipFileCutInsideTheHeaderOfALaterMemberIsRefused() throws IOException {
        byte[] member = gzipped(Home.csv().getBytes(UTF_8));
        byte[] cut = Arrays.copyOf(member, member.length + 5);
        System.arraycopy(member, 0, cut, member.length, 5);

        assertThat(Outcome.of("detect", write("in.csv.gz", cut)).refusal()).contains("cut off");
    }

    @Test
    void dayInEachRowIsOneMeter() {
        List<Integer> hours = IntStream.range(0, 24).boxed().toList();
        String header = hours.stream().map("%02d:00"::formatted).collect(Collectors.joining(",", "Date,", "\n"));
        String day =
                hours.stream().map(hour -> hour / 6 == 2 ? "2.5" : "0.5").collect(Collectors.joining(",", ",", "\n"));

        Outcome outcome =
                detect("Account,4711\n\n" + header + "2024-02-13" + day + "2024-02-14" + day, "--unit", "kWh");

        assertThat(outcome.column("delta_p")).containsExactly("2000", "-2000", "2000", "-2000");
    }

    private static String joined(Function<Reading, String> item) {
        return String.join(",\n", Home.text("", item).lines().toList());
    }

    private static String text(String cell, String text) {
        return "<c r=\"" + cell + "\" t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    private static byte[] workbook(String rows) throws IOException {
        String types = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + types + "sheet.main+xml\"/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r=\"" + relations
                        + "\"><sheets><sheet name=\"Log\" sheetId=\"1\" r:id=\"r1\"/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id=\"r1\" Type=\"" + relations
                        + "/worksheet\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
