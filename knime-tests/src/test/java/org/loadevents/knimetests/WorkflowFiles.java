package org.loadevents.knimetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The groups of workflows in {@code workflows/}, as folders and as the build packs them. */
public enum WorkflowFiles {
    EXAMPLES("examples"),
    COMPONENTS("components"),
    TESTS("tests");

    /** The packed files as they were first released. */
    public static final Path FIRST_RELEASE = Build.WORKFLOWS.resolve("first-release");

    private final String group;

    WorkflowFiles(String group) {
        this.group = group;
    }

    public Path folder() {
        return Build.WORKFLOWS.resolve(group);
    }

    public Path packed(String name) {
        return Build.WORKFLOWS.resolve("target").resolve(group).resolve(name + ".knwf");
    }

    /** The packed file of each of the group's folders. */
    public Stream<Path> packed() {
        return list(folder()).stream().map(each -> packed(each.getFileName().toString()));
    }

    public Stream<Path> firstReleased() {
        return list(FIRST_RELEASE.resolve(group)).stream();
    }

    /** Unpacks a .knwf file, and gives the workflow's folder. */
    public static Path unpack(Path knwf, Path into) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(knwf)) {
            Path root = zip.getPath("/");
            assertThat(list(root)).as("the top of %s", knwf).hasSize(1);
            for (Path file : filesUnder(root)) {
                Path copy = into.resolve(root.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
            return into.resolve(list(root).get(0).getFileName().toString());
        }
    }

    public static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    public static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
