package org.loadevents.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.work.Work;
import org.loadevents.io.EventFile;
import org.loadevents.io.Recording;
import org.loadevents.io.RecordingFile;
import org.loadevents.tables.cleaning.Logging;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.reading.ReadOptions;
import org.loadevents.tables.time.DateOrder;
import org.loadevents.tables.time.TimeScale;
import picocli.CommandLine.Option;

/** The options that override a guess about a recording. Every command that reads one has them. */
final class SignalOptions {
    static final String HEADING = "%nReading the signal (each is guessed unless given):%n";

    @Option(names = "--time", paramLabel = "COL", description = "The time column, by name or number, or 'none'.")
    private @Nullable String time;

    @Option(names = "--power", paramLabel = "COL", description = "The power column. Repeat it for several meters.")
    private List<String> power = new ArrayList<>();

    @Option(names = "--reactive", paramLabel = "COL", description = "The reactive power column, or 'none'.")
    private @Nullable String reactive;

    @Option(names = "--meter", paramLabel = "COL", description = "The column that tells meters apart, or 'none'.")
    private @Nullable String meter;

    @Option(names = "--only", paramLabel = "METER", description = "Keep only this meter. Repeat it for several.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--total", description = "One meter for the whole building: its total, or the sum of its parts.")
    private boolean total;

    @Option(
            names = "--subtract",
            paramLabel = "COL",
            description = "Take this column off the total. Alone, it turns a reversed clamp round. Repeatable.")
    private List<String> subtract = new ArrayList<>();

    @Option(names = "--volts", paramLabel = "V", description = "The voltage, for a file that has only current.")
    private @Nullable Double volts;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "W, kW, MW or mW; or Wh or kWh, for each row or counted up.")
    private @Nullable PowerUnit unit;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "Of a numeric time: s, ms, us, ns, min, h, or a spreadsheet's days.")
    private @Nullable TimeScale timeScale;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy, mdy or ymd.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "Of local times, such as Europe/Berlin; UTC for no summer time.")
    private @Nullable ZoneId zone;

    @Option(
            names = "--interval",
            paramLabel = "SECONDS",
            description = "The sample interval to work at; without a time column, the time from row to row.")
    private @Nullable Double interval;

    @Option(
            names = "--logging",
            paramLabel = "WHEN",
            description = "periodic (a silence is an outage) or on-change (the value holds).")
    private @Nullable Logging logging;

    @Option(
            names = "--longest-gap",
            paramLabel = "SECONDS",
            description = "The longest silence through which a value holds.")
    private @Nullable Double longestGap;

    @Option(names = "--largest-power", paramLabel = "WATTS", description = "Readings beyond this are dropped.")
    private @Nullable Double largestPower;

    @Option(names = "--missing", paramLabel = "WORD", description = "Text that stands for no reading. Repeatable.")
    private List<String> missing = new ArrayList<>();

    @Option(names = "--zero", paramLabel = "WORD", description = "Text that stands for 0 W. Repeatable.")
    private List<String> zero = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "SHEET", description = "The sheet of a workbook, by name or number.")
    private @Nullable String sheet;

    @Option(names = "--separator", paramLabel = "CHAR", description = "Between cells: a character, tab or space.")
    private @Nullable Character separator;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    private @Nullable Character decimalMark;

    @Option(names = "--header-line", paramLabel = "N", description = "The line with the columns' names; 0 for none.")
    private @Nullable Integer headerLine;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or windows-1250.")
    private @Nullable Charset encoding;

    /** What the user stated. */
    ReadOptions options() {
        if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
            throw new InputException(Message.of("--decimal must be point or comma, not \"%s\".", decimalMark));
        }
        return ReadOptions.GUESSED
                .with(InputOption.TIME, time)
                .with(InputOption.POWER, power)
                .with(InputOption.REACTIVE, reactive)
                .with(InputOption.METER, meter)
                .with(InputOption.ONLY, only)
                .with(InputOption.UNIT, unit)
                .with(InputOption.TIME_UNIT, timeScale)
                .with(InputOption.DATE_ORDER, dateOrder)
                .with(InputOption.ZONE, zone)
                .with(InputOption.INTERVAL, interval)
                .with(InputOption.LOGGING, logging)
                .with(InputOption.LONGEST_GAP, longestGap)
                .with(InputOption.LARGEST_POWER, largestPower)
                .with(InputOption.MISSING, missing)
                .with(InputOption.ZERO, zero)
                .with(InputOption.TOTAL, total)
                .with(InputOption.SUBTRACT, subtract)
                .with(InputOption.VOLTS, volts)
                .with(InputOption.SHEET, sheet)
                .with(InputOption.SEPARATOR, separator)
                .with(InputOption.DECIMAL, decimalMark)
                .with(InputOption.HEADER_LINE, headerLine)
                .with(InputOption.ENCODING, encoding);
    }

    RecordingFile open(Path file, int threads, Console console) {
        return RecordingFile.read(file, options(), Work.onThreads(threads), console.progress("Reading"));
    }

    /** Reads a recording into memory, and says what was read and what was assumed. */
    Recording read(Path file, int threads, Console console) {
        try (RecordingFile opened = open(file, threads, console)) {
            return clean(opened, threads, console);
        }
    }

    static Recording clean(RecordingFile file, int threads, Console console) {
        Recording recording = Recording.of(file, Work.onThreads(threads));
        Summary.tell(file, recording.meters().stream().map(Meter::summary).toList(), console);
        return recording;
    }

    /** Reads events. They come from another program than the signal, so only what spelling leaves open is shared. */
    EventFile readEvents(Path file, Recording recording, Console console) {
        EventFile events = EventFile.read(file, ReadOptions.GUESSED.with(InputOption.DATE_ORDER, dateOrder), recording);
        console.warn(events.warnings());
        return events;
    }
}
