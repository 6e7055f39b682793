package org.loadevents.io;

import java.nio.file.Path;
import java.util.List;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.cleaning.RawMeter;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.reading.ReadOptions;

/**
 * The meters of a file, cleaned, in memory and ready for the engine. For a recording of any length, see {@link
 * RecordingFile}.
 *
 * @param name of the file, for messages
 * @param hasMeters whether tables about this recording have a column that names the meter
 * @param meters at least one, each with at least one sample, in the order of the file
 * @param warnings all that was dropped, bridged or assumed
 */
public record Recording(String name, boolean hasMeters, List<Meter> meters, List<Message> warnings) {
    /** Reads a file with everything guessed. Throws an {@link InputException} if no meter can be used. */
    public static Recording read(Path path) {
        return read(path, ReadOptions.GUESSED);
    }

    /** Reads a file, all the files of a folder, or standard input for "-". A meter that cannot be used is left out with a warning. */
    public static Recording read(Path path, ReadOptions options) {
        try (RecordingFile file = RecordingFile.read(path, options, Work.quiet(), fraction -> {})) {
            return of(file, Work.quiet());
        }
    }

    /** Cleans all the meters of a file. */
    public static Recording of(RecordingFile file, Work work) {
        List<Meter> meters = file.each(RawMeter::clean, Meter::summary, work);
        return new Recording(
                file.name(), file.raw().hasMeters(), meters, file.raw().warnings());
    }
}
