package org.loadevents.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.spark.SparkThrowable;
import org.loadevents.tables.message.InputException;

/** Says in a line why a job failed, where Spark would print pages of nested stack traces. */
final class JobFailure {
    private static final int WRONG_INPUT = 2;
    private static final int OTHER_FAULT = 1;

    /** The classes of Spark's errors that are about the files and not about the job. */
    private static final List<String> ABOUT_INPUT = List.of(
            "FAILED_READ_FILE",
            "CANNOT_READ_FILE_FOOTER",
            "CANNOT_MERGE",
            "PARQUET_TYPE",
            "COLUMN_ALREADY_EXISTS",
            "CONFLICTING_");

    private JobFailure() {}

    /** Gives the exit code. */
    static int report(Exception failure, Consumer<String> say) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable cause = failure; cause != null && !chain.contains(cause); cause = cause.getCause()) {
            chain.add(cause);
        }
        Throwable root = chain.get(chain.size() - 1);
        for (Throwable cause : chain) {
            if (cause instanceof InputException) {
                say.accept("Error: " + cause.getMessage());
                return WRONG_INPUT;
            }
        }
        for (Throwable cause : chain) {
            if (isAboutInput(cause)) {
                say.accept("Error: The files cannot be read, so nothing was written. " + firstLine(cause)
                        + (cause.equals(root) ? "" : " " + firstLine(root)));
                return WRONG_INPUT;
            }
        }
        String remedy = root instanceof OutOfMemoryError
                ? " Give Spark 1 GB for each thread, with JAVA_OPTS=-Xmx4g or --executor-memory."
                : "";
        say.accept("Error: The job failed, so nothing was written. "
                + root.getClass().getSimpleName() + ": " + firstLine(root) + remedy);
        return OTHER_FAULT;
    }

    private static boolean isAboutInput(Throwable cause) {
        return cause instanceof SparkThrowable
                && ABOUT_INPUT.stream().anyMatch(name -> firstLine(cause).startsWith("[" + name));
    }

    private static String firstLine(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), "")
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("\\s*SQLSTATE: \\w+", "");
    }
}
