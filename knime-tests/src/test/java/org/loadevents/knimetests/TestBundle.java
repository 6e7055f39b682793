package org.loadevents.knimetests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Makes an OSGi bundle of {@code src/in-knime}. Those tests drive KNIME's workflow engine, of which Maven has no copy,
 * so they are compiled here, against the installation.
 */
final class TestBundle {
    static final String APPLICATION = "org.loadevents.knimetests.run";
    private static final Path SOURCES = Build.PROJECT.resolve("knime-tests/src/in-knime");

    private TestBundle() {}

    static Path build(Installation knime, Path scratch) throws IOException {
        Path bundle = Files.createDirectories(scratch.resolve("bundle"));
        compile(knime.classPath(scratch.resolve("jars")), bundle);
        Files.copy(SOURCES.resolve("plugin.xml"), bundle.resolve("plugin.xml"));
        writeManifest(Files.createDirectories(bundle.resolve("META-INF")).resolve("MANIFEST.MF"));
        return bundle;
    }

    private static void compile(List<Path> knimeClasses, Path output) throws IOException {
        String classPath = Stream.concat(libraries().stream(), knimeClasses.stream())
                .map(Path::toString)
                .collect(joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-nowarn", "-encoding", "UTF-8", "-g"));
        arguments.addAll(List.of("-sourcepath", "", "-cp", classPath, "-d", output.toString()));
        try (Stream<Path> files = Files.walk(SOURCES)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        var messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, messages, arguments.toArray(String[]::new));
        assertThat(status)
                .withFailMessage("The tests do not compile against this KNIME:%n%s", messages)
                .isZero();
    }

    private static void writeManifest(Path file) throws IOException {
        Manifest manifest;
        try (var in = Files.newInputStream(SOURCES.resolve("MANIFEST.MF"))) {
            manifest = new Manifest(in);
        }
        String external = libraries().stream()
                .map(library -> ",\"external:" + library.toString().replace('\\', '/') + "\"")
                .collect(joining());
        manifest.getMainAttributes().putValue("Bundle-ClassPath", "." + external);
        try (OutputStream out = Files.newOutputStream(file)) {
            manifest.write(out);
        }
    }

    /** This module's own class path: JUnit, AssertJ, the simulator and the command line. */
    private static List<Path> libraries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(Files::exists)
                .toList();
    }
}
