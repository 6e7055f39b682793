package org.loadevents.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Function;
import org.loadevents.simulator.RecordingFiles;

/** One simulated year at 1 Hz as plain CSV, in temporary files that are written when first needed. */
final class YearFiles {
    private final Path folder;

    /** How the year is written. */
    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    enum Form {
        EPOCH_SECONDS("", Instant::getEpochSecond),
        ISO_TIMES("", Instant::toString),
        HOURLY_METERS("meter,", YearFiles::meterAndTime);

        private final String moreHeader;
        private final Function<Instant, ?> firstCells;

        Form(String moreHeader, Function<Instant, ?> firstCells) {
            this.moreHeader = moreHeader;
            this.firstCells = firstCells;
        }
    }

    YearFiles() {
        try {
            folder = Files.createTempDirectory("load-events-speed");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        folder.toFile().deleteOnExit();
    }

    Path signal(Form form) {
        Path file = temporary(form + ".csv");
        if (!Files.exists(file)) {
            System.err.println("Writing " + file);
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write(form.moreHeader);
                RecordingFiles.writePower(Workload.HOME.days(365), form.firstCells, out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return file;
    }

    /** Where the events that so many threads found are kept. */
    Path events(Form form, int threads) {
        return temporary(form + "." + threads + ".events.csv");
    }

    Path pipedEvents() {
        return temporary("piped.events.csv");
    }

    boolean haveSameEvents(Form form, int threads, int otherThreads) {
        try {
            return Files.mismatch(events(form, threads), events(form, otherThreads)) < 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path temporary(String name) {
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        return file;
    }

    private static String meterAndTime(Instant time) {
        long start = RecordingFiles.START.getEpochSecond();
        long second = time.getEpochSecond() - start;
        return "m" + second / Workload.HOUR + "," + (start + second % Workload.HOUR);
    }
}
