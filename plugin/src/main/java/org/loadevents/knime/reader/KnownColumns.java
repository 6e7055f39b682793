package org.loadevents.knime.reader;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.loadevents.engine.work.Work;
import org.loadevents.io.RecordingFile;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.reading.ReadOptions;

/**
 * The columns that a Meter Reader will give, as far as they can be known before it executes.
 *
 * <p>Only the whole file tells: a second meter or a fraction of a second may first appear in its last row. KNIME
 * configures a node often and while the editor waits, so only a small file is read for this, and only once.
 */
final class KnownColumns {
    private static final long LARGEST_BYTES = 2_000_000;
    private static final int REMEMBERED = 32;
    private static final Map<Key, SignalColumns> RECENT = new ConcurrentHashMap<>();

    private record Key(String file, long bytes, FileTime modified, ReadOptions options, boolean numbersAsDates) {}

    private KnownColumns() {}

    /** Empty if the file is large or far away. It is also empty if the file is bad, which executing will explain. */
    static Optional<SignalColumns> of(ReaderParameters parameters) {
        try {
            return parameters.source.isNearby()
                    ? parameters.source.read(path -> of(path, parameters))
                    : Optional.empty();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static Optional<SignalColumns> of(Path path, ReaderParameters parameters) {
        BasicFileAttributes file;
        try {
            file = Files.readAttributes(path, BasicFileAttributes.class);
        } catch (IOException e) {
            return Optional.empty();
        }
        if (!file.isRegularFile() || file.size() > LARGEST_BYTES) {
            return Optional.empty();
        }
        if (RECENT.size() > REMEMBERED) {
            RECENT.clear();
        }
        ReadOptions options = parameters.options();
        return Optional.of(RECENT.computeIfAbsent(
                new Key(path.toString(), file.size(), file.lastModifiedTime(), options, parameters.numbersAsDates),
                key -> {
                    try (RecordingFile read = RecordingFile.read(path, options, Work.quiet(), fraction -> {})) {
                        return SignalColumns.of(read, SurveyedMeter.allIn(read, Work.quiet()), parameters);
                    }
                }));
    }
}
