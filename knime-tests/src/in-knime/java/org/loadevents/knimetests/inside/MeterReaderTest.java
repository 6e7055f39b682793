package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.filehandling.core.connections.FSCategory;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.variable.FSLocationVariableType;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** How the Meter Reader finds its file, and what it tells the nodes behind it. */
class MeterReaderTest extends WorkflowFixture {
    private static final int SECONDS = 7200;
    private static final Recording HOURS = Household.seeded(3).seconds(SECONDS);

    @Test
    void newReaderAsksForAFile() throws Exception {
        Node reader = workflow.add(OurNode.METER_READER);

        assertThat(reader.tryToExecute()).isFalse();
        assertThat(reader.message()).contains("Choose the file");
    }

    @Test
    void missingFileIsNamed() throws Exception {
        Node reader = workflow.read(folder.resolve("gone.csv"));

        assertThat(reader.tryToExecute()).isFalse();
        assertThat(reader.message()).contains("gone.csv").doesNotContain("Exception");
    }

    @Test
    void fileInTheWorkflowIsStillFoundAfterTheWorkflowHasMoved() throws Exception {
        SimulatedFiles.power(HOURS, workflow.data("power.csv.gz"));
        workflow.read(Path.of("power.csv.gz"));
        workflow.save();
        workflow.close();

        workflow = Workflow.open(Files.move(workflow.folder(), folder.resolve("moved")));

        assertThat(workflow.find(OurNode.METER_READER).execute().out().rows()).hasSize(SECONDS);
    }

    @Test
    void pathVariableSetsTheFile() throws Exception {
        Path file = SimulatedFiles.power(HOURS, folder.resolve("power.csv"));
        FSLocation location = new FSLocation(FSCategory.LOCAL, file.toString());
        workflow.define(new FlowVariable("export", FSLocationVariableType.INSTANCE, location));

        Node reader = workflow.add(OurNode.METER_READER).control("source/file/path", "export");

        assertThat(reader.execute().out().rows()).hasSize(SECONDS);
    }

    @Test
    void filesOfAFolderAreJoined() throws Exception {
        Path first = writeHour(0, workflow.data("logs/a.csv"));
        writeHour(1, workflow.data("logs/b.csv"));
        Path whole = SimulatedFiles.power(HOURS, folder.resolve("whole.csv"));

        Node ofOneFile = workflow.read(first);
        Node ofNeighbours = workflow.read(Path.of("logs/a.csv")).set("source/wholeFolder", true);
        Node ofFolder = workflow.read(first.getParent());

        assertThat(ofOneFile.execute().out().rows()).hasSize(SECONDS / 2);
        CommandLine.run("detect", whole).assertPrints(detect(ofNeighbours.out()).out());
        CommandLine.run("detect", whole).assertPrints(detect(ofFolder.out()).out());
    }

    @Test
    void guessIsWarnedOfOnceAndByTheNameOfItsSetting() throws Exception {
        Stream<String> rows = SimulatedFiles.samples(HOURS).mapToObj(i -> String.valueOf(HOURS.watts()[i]));
        Node reader = workflow.read(SimulatedFiles.write(folder.resolve("power.csv"), "power", rows));

        Node detector = detect(reader.out());

        assertThat(reader.message()).contains("Sample interval (s)").doesNotContain("--");
        assertThat(detector.message()).isEmpty();
    }

    @Test
    void secondsSince1970BecomeDatesOnRequest() throws Exception {
        Stream<String> rows = SimulatedFiles.samples(HOURS).mapToObj(i -> (1_719_792_000 + i) + "," + HOURS.watts()[i]);
        Node reader = workflow.read(SimulatedFiles.write(folder.resolve("power.csv"), "time,power", rows));
        assertThat(reader.execute().out().column("time")).startsWith("1719792000");

        reader.set("numbersAsDates", true).set("timeZone", "Europe/Berlin");

        assertThat(reader.execute().out().column("time").get(1)).startsWith("2024-07-01T02:00:01");
    }

    @Test
    void signalThatWasSortedOtherwiseKeepsItsEvents() throws Exception {
        Path file = SimulatedFiles.power(HOURS, folder.resolve("power.csv"));
        Port shuffled = stock.largestFirst(workflow.read(file).out(), "power_w").out();

        CommandLine.run("detect", file).assertPrints(detect(shuffled).out());
    }

    private static Path writeHour(int hour, Path file) throws Exception {
        Stream<String> rows = IntStream.range(hour * 3600, (hour + 1) * 3600)
                .mapToObj(i -> SimulatedFiles.time(i) + "," + SimulatedFiles.reading(HOURS, i));
        return SimulatedFiles.write(file, SimulatedFiles.HEADER, rows);
    }
}
