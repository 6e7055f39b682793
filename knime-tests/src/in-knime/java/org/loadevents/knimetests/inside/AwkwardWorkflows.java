package org.loadevents.knimetests.inside;

import static org.loadevents.knimetests.inside.SimulatedFiles.HEADER;
import static org.loadevents.knimetests.inside.SimulatedFiles.TIME;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** Draws the workflows of {@code workflows/tests}. */
final class AwkwardWorkflows {
    static final String EMPTY = "Empty_table";
    static final String MISSING_CELLS = "Missing_cells";
    static final String ZONED_TIME = "Zoned_time";
    static final String COLUMN_GONE = "Column_gone";
    static final String MESSY_FOLDER = "Messy_folder";

    static final String LOGS = "logs";

    private static final Recording HOURS = Household.seeded(3).seconds(3 * 3600);

    private final Canvas canvas;
    private final Workflow workflow;
    private final StockNodes stock;

    AwkwardWorkflows(Canvas canvas) {
        this.canvas = canvas;
        this.workflow = canvas.workflow();
        this.stock = canvas.stock();
    }

    void empty() throws Exception {
        Path file = SimulatedFiles.power(Household.seeded(3).seconds(60), workflow.data(Examples.POWER));
        Node none = stock.rowFilter(canvas.reader(file, 0, "", TIME), "power_w", true);
        everyNode(canvas.place(none, 2, 0, "keeps no row").out(), "An empty table", """
                Every node executes, and gives its usual columns.""");
    }

    void missingCells() throws Exception {
        Path file = write(i -> {
            boolean outage = i >= 5400 && i < 6000;
            return (i % 997 == 5 ? "" : SimulatedFiles.time(i)) + ","
                    + (outage || i % 101 == 7 ? "," : SimulatedFiles.reading(HOURS, i));
        });
        everyNode(canvas.reader(file, 0, "", TIME), "Missing cells", """
                Single times and readings are missing, and so are ten minutes of power from 01:30. The single ones are
                bridged, and no event crosses the gap.""");
    }

    void zonedTime() throws Exception {
        ZonedDateTime start = ZonedDateTime.parse("2024-10-27T01:30+02:00[Europe/Berlin]");
        write(i -> start.plusSeconds(i) + "," + SimulatedFiles.reading(HOURS, i));
        Node reader = canvas.place(ReaderDialog.confirm(stock.csvReader(Examples.POWER)), 0, 0, "");
        everyNode(
                canvas.place(stock.toZonedDateTime(reader.out(), TIME), 1, 0, "")
                        .out(),
                "A time with a zone",
                """
                The hour from 02:00 comes twice, as summer time ends in Berlin. Events come out in that zone.""");
    }

    void columnGone() throws Exception {
        Path file = SimulatedFiles.power(Household.seeded(3).seconds(60), workflow.data(Examples.POWER));
        Node detector = workflow.add(OurNode.DETECTOR, canvas.reader(file, 0, "", TIME));
        canvas.place(detector.set("signal/powerColumn", "mains_w"), 2, 0, "must not execute");
        canvas.heading(4, "A column that has gone", """
                The detector was set to read "mains_w". It must say so, and not read another column instead.""");
    }

    void messyFolder() throws Exception {
        DateTimeFormatter german = DateTimeFormatter.ofPattern("dd.MM.yyyy;HH:mm:ss");
        LocalDateTime start = LocalDateTime.parse("2024-07-19T09:00");
        for (int hour = 0; hour < 3; hour++) {
            Stream<String> rows = IntStream.range(hour * 3600, (hour + 1) * 3600)
                    .mapToObj(i -> german.format(start.plusSeconds(i)) + ";"
                            + (i % 499 == 3 ? "n/a" : String.format(Locale.GERMANY, "%.3f", HOURS.watts()[i] / 1000)));
            Path file = workflow.data(LOGS).resolve("hour" + hour + ".csv.gz");
            SimulatedFiles.write(file, "Export vom 20.07.2024\nDatum;Uhrzeit;Leistung (kW)", rows);
        }
        everyNode(canvas.meterReader(workflow.data(LOGS), 0, "three files").out(), "A messy folder", """
                A file for each hour, with a title row, semicolons, decimal commas, kilowatts, and words for missing
                readings. Only the Meter Reader warns of them.""");
    }

    private Path write(IntFunction<String> row) throws Exception {
        return SimulatedFiles.write(
                workflow.data(Examples.POWER),
                HEADER,
                SimulatedFiles.samples(HOURS).mapToObj(row));
    }

    /** The stages, scored against the one-node detector, whose events go on to the other nodes. */
    private void everyNode(Port signal, String title, String text) throws Exception {
        List<Node> stages = workflow.addStages(signal);
        for (int i = 0; i < stages.size(); i++) {
            canvas.place(stages.get(i), 3 + i, 0, "");
        }
        Port events =
                canvas.place(workflow.add(OurNode.DETECTOR, signal), 3, 1, "").out();
        Node scorer = workflow.add(OurNode.SCORER, signal, stages.get(5).out(), events);
        canvas.place(scorer, 9, 0, "stages against detector");
        canvas.place(workflow.add(OurNode.APPLIANCE_RUNS, signal, events), 4, 2, "");
        canvas.place(workflow.add(OurNode.EVENT_PLOT, signal, events), 4, 3, "");
        canvas.place(workflow.add(OurNode.MACHINE_FINDER, signal, events), 4, 4, "");
        canvas.place(workflow.add(OurNode.EVENT_LABELER, signal, events), 4, 5, "");
        canvas.place(workflow.add(OurNode.BASELINE_DETECTOR, signal), 3, 6, "");
        canvas.leadAbove(0, stages.subList(1, stages.size()));
        canvas.leadAbove(0, List.of(scorer));
        canvas.leadAlong(1, scorer, 3);
        canvas.heading(10, title, text);
    }
}
