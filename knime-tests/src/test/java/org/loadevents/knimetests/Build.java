package org.loadevents.knimetests;

import java.nio.file.Path;

/** Where Maven keeps the project and what it has built. */
public final class Build {
    public static final Path PROJECT = path("project.dir");
    public static final Path RECORDINGS = path("shared.dir").resolve("data");
    public static final Path BUNDLE = path("bundle.jar");
    public static final Path DECLARATIONS = PROJECT.resolve("knime-api/target/classes");
    public static final Path WORKFLOWS = PROJECT.resolve("workflows");
    public static final Path TARGET = PROJECT.resolve("knime-tests/target");

    private Build() {}

    private static Path path(String property) {
        return Path.of(System.getProperty(property)).toAbsolutePath().normalize();
    }
}
