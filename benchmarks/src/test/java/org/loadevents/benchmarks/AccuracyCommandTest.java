package org.loadevents.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccuracyCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    private Path folder;

    @Test
    void groupsAreScoredAsTheirLabelsAllow() throws IOException {
        recording("instants", "a", "start,end\n1002,1002\n2000,2000\n");
        recording("instants", "b", "start,end\n1004,1004\n1004,1004\n1181,1181\n");
        recording("spans", "a", "start,end,kind\n1000,1001,step\n1180,1181,long\n2000,2050,long\n");
        Files.writeString(
                folder.resolve("spans/a.runs.csv"),
                "appliance,start,end,energy_wh\nkettle,1000,1181,125\nlamp,2000,2500,5\n");

        assertThat(run("accuracy", folder.toString(), "--only", "presets,runs")).isZero();

        assertThat(out.toString())
                .contains(
                        "| instants | point F1 | default | 0.750 | 0.583 | 0.650 | - |",
                        "| spans | F1-mod | paper | 1.000 | 0.667 | 0.800 | 0.500 |",
                        "| spans | 1.000 | 0.500 | 0.667 |",
                        "| spans | a | kettle | 96% | 0.13 | 0.10 | -20.0% | -20.0% |",
                        "| simulated, 8 electronic loads | F1-mod | default |")
                .doesNotContain("| spans | a | lamp", "Each stage off");
    }

    @Test
    void folderWithoutLabelsIsRefused() {
        assertThat(run("accuracy", folder.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("has no labelled recordings");
    }

    @Test
    void missingFolderIsRefused() {
        assertThat(run("accuracy", folder.resolve("typo").toString())).isEqualTo(2);
        assertThat(err.toString()).contains("typo is not a folder");
    }

    @Test
    void runsWithoutEnergyAreRefused() throws IOException {
        recording("homes", "a", "start,end\n1000,1001\n");
        Files.writeString(folder.resolve("homes/a.runs.csv"), "appliance,start,end\nkettle,1000,1181\n");

        assertThat(run("accuracy", folder.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("a.runs.csv", "energy_wh");
    }

    /** A kettle of 2 kW, whose events are 1000-1001 and 1180-1181. */
    private void recording(String group, String name, String events) throws IOException {
        StringBuilder power = new StringBuilder("time,p\n");
        for (int second = 0; second < 3000; second++) {
            power.append(second).append(second > 1000 && second <= 1180 ? ",2100\n" : ",100\n");
        }
        Path directory = Files.createDirectories(folder.resolve(group));
        Files.writeString(directory.resolve(name + ".power.csv"), power);
        Files.writeString(directory.resolve(name + ".events.csv"), events);
    }

    private int run(String... arguments) {
        return Benchmarks.commands()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }
}
