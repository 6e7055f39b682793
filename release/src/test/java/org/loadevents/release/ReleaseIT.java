package org.loadevents.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReleaseIT {
    private static final Path PROJECT = Path.of(System.getProperty("project.dir"));
    private static final Path RELEASE = Path.of(System.getProperty("release.dir"));
    private static final String VERSION = System.getProperty("release.version");
    private static final String COMMAND_LINE = "load-events-cli-" + VERSION;

    @Test
    void holdsTheUpdateSiteThatItsReadmeNames() throws IOException {
        String site = "load-events-update-site-" + VERSION + ".zip";

        assertThat(RELEASE.resolve("README.txt")).content().contains(site);
        assertThat(RELEASE.resolve(site))
                .hasSameBinaryContentAs(PROJECT.resolve("update-site/target").resolve(site));
    }

    @Test
    void holdsEveryExampleAndTheComponent() throws IOException {
        List<String> packed = namesIn(RELEASE.resolve("workflows"));

        assertThat(packed)
                .map(name -> name.replace(".knwf", ""))
                .containsAll(namesIn(PROJECT.resolve("workflows/examples")))
                .containsAll(namesIn(PROJECT.resolve("workflows/components")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void commandOfTheReadmeRunsFromTheUnpackedArchive(@TempDir Path scratch) throws Exception {
        Path folder = unpack(scratch.resolve("with a space"));
        String command = Files.readAllLines(RELEASE.resolve("README.txt")).stream()
                .filter(line -> line.strip().startsWith("./load-events "))
                .findFirst()
                .orElseThrow();
        Path log = scratch.resolve("log");

        Process process = new ProcessBuilder("sh", "-c", "sh " + command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();

        assertThat(process.waitFor()).as(Files.readString(log)).isZero();
        assertThat(Files.readAllLines(folder.resolve("events.csv"))).hasSizeGreaterThan(10);
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
        assertThat(folder.resolve("NOTICE")).hasSameBinaryContentAs(PROJECT.resolve("NOTICE"));
    }

    private static Path unpack(Path into) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(RELEASE.resolve(COMMAND_LINE + ".zip"));
                Stream<Path> entries = Files.walk(zip.getPath(COMMAND_LINE))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path copy = into.resolve(entry.toString());
                Files.createDirectories(copy.getParent());
                Files.copy(entry, copy);
            }
        }
        return into.resolve(COMMAND_LINE);
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
