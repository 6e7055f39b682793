package org.loadevents.knimetests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.loadevents.knimetests.Outcome.Status;

/** Starts the installed KNIME once, with the built bundle added, and reports each test that ran inside as its own. */
class InKnimeTest {
    private static final Path LOG = Build.TARGET.resolve("knime.log");
    private static final List<String> PASSED_ON = List.of("project.dir", "shared.dir", "bundle.jar", "knime.run");

    @TestFactory
    Stream<DynamicTest> insideKnime(@TempDir Path scratch) throws Exception {
        if (!Installation.isNamed()) {
            // Maven does not count a factory that is skipped, only a test.
            return Stream.of(dynamicTest("the tests inside KNIME", Installation::orSkip));
        }
        Installation knime = Installation.orSkip();
        Path outcomes = scratch.resolve("outcomes");
        List<String> options = new ArrayList<>(List.of("-Xmx3g", "-Doutcomes.file=" + outcomes));
        options.add("-Djava.io.tmpdir=" + Files.createDirectory(scratch.resolve("tmp")));
        PASSED_ON.forEach(name -> options.add("-D" + name + "=" + System.getProperty(name)));
        if (Boolean.getBoolean("knime.columnar")) {
            options.add("-Dknime.tablebackend=org.knime.core.data.columnar.ColumnarTableBackend");
            options.add("-Dknime.tablebackend.force=true");
        }

        List<Path> bundles = List.of(Build.BUNDLE, TestBundle.build(knime, scratch));
        run(knime.command(TestBundle.APPLICATION, bundles, options, scratch));

        assertThat(outcomes).as("KNIME ran the tests (see %s)", LOG).exists();
        return Outcome.read(outcomes).stream().map(outcome -> dynamicTest(outcome.test(), () -> replay(outcome)));
    }

    private static void run(List<String> command) throws IOException, InterruptedException {
        Process knime = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        try {
            assertThat(knime.waitFor(30, TimeUnit.MINUTES))
                    .as("KNIME ended (see %s)", LOG)
                    .isTrue();
        } finally {
            knime.destroyForcibly();
        }
    }

    private static void replay(Outcome outcome) {
        assumeTrue(outcome.status() != Status.SKIPPED, outcome.detail());
        if (outcome.status() == Status.FAILED) {
            throw new AssertionError(outcome.test() + ": " + outcome.detail());
        }
        System.out.print(outcome.detail());
    }
}
