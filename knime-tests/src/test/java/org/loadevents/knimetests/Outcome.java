package org.loadevents.knimetests;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How one test ended inside KNIME. The detail is what it reported, why it was skipped, or its stack trace. */
public record Outcome(String test, Status status, String detail) implements Serializable {
    /** The ways in which a test can end. */
    public enum Status {
        PASSED,
        SKIPPED,
        FAILED
    }

    public static void write(List<Outcome> outcomes, Path file) throws IOException {
        try (var out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(outcomes.toArray(Outcome[]::new));
        }
    }

    static List<Outcome> read(Path file) throws IOException, ClassNotFoundException {
        try (var in = new ObjectInputStream(Files.newInputStream(file))) {
            return List.of((Outcome[]) in.readObject());
        }
    }
}
