package org.loadevents.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cleaning.InputSettings;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.columns.ColumnChoices;
import org.loadevents.tables.columns.ColumnName.Quantity;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.message.Warnings;
import org.loadevents.tables.reading.ReadOptions;

/**
 * The meters of a file, cleaned and ready for the engine.
 *
 * @param name of the file, for messages
 * @param form how the file is written, in a few words
 * @param rows below the header
 * @param meters at least one, each with at least one sample, in the order of the file
 * @param warnings all that was dropped, bridged or assumed
 */
public record Recording(
        String name, String form, long rows, Layout layout, List<Meter> meters, List<Message> warnings) {
    private static final int MOST_LISTED = 5;

    private record Request(FileFormat format, ColumnChoices columns, InputSettings settings, List<String> only) {}

    /** A meter, or why there is none. */
    private record Outcome(@Nullable Meter meter, @Nullable Message problem) {}

    /** Whether tables about this recording have a {@code meter} column. */
    public boolean hasMeters() {
        return layout.hasMeters();
    }

    /** Reads a file with everything guessed, on the calling thread. */
    public static Recording read(Path path) {
        return read(path, ReadOptions.GUESSED, Work.quiet(), fraction -> {});
    }

    /**
     * Reads a file, or standard input for "-". A meter that cannot be used is left out with a warning.
     *
     * @param onProgress gets the fraction of the file that has been read
     * @throws InputException if no meter can be used
     */
    public static Recording read(Path path, ReadOptions options, Work work, DoubleConsumer onProgress) {
        return read(
                path,
                new Request(
                        FileFormat.of(options), options.columns(), options.settings(), options.all(InputOption.ONLY)),
                work,
                onProgress);
    }

    private static Recording read(Path path, Request request, Work work, DoubleConsumer onProgress) {
        try {
            return Table.read(
                    path,
                    request.format(),
                    work.threads(),
                    onProgress,
                    table -> of(table, Table.nameOf(path), request, work));
        } catch (MeterClues.BlocksFound found) {
            if (!Files.isRegularFile(path)) {
                throw new InputException(Message.of(
                                "%s: Time begins anew where \"%s\" changes, as if each block of rows were a meter.",
                                Table.nameOf(path), found.column())
                        .withRemedy("Choose that column, or none, with {}.", InputOption.METER));
            }
            ColumnChoices typed = request.columns();
            ColumnChoices columns = new ColumnChoices(typed.time(), typed.power(), typed.reactive(), found.column());
            return read(
                    path, new Request(request.format(), columns, request.settings(), request.only()), work, onProgress);
        }
    }

    private static Recording of(Table table, String name, Request request, Work work) {
        if (table.sample().isEmpty()) {
            throw noRows(table);
        }
        Layout layout = FileLayout.guess(table, request.columns());
        SignalRows rows = new SignalRows(table, layout, request.columns().meter() == null);
        List<Series> all = rows.read();
        Warnings warnings = new Warnings();
        layout.warnings().forEach(warning -> warnings.add("", warning));
        rows.warnings().forEach(warning -> warnings.add("", warning));
        if (all.isEmpty()) {
            throw noRows(table);
        }
        List<Series> wanted = request.only().isEmpty() ? ofPower(all, warnings) : named(all, request.only());
        List<Meter> meters = cleaned(wanted, request.settings(), work, warnings);
        return new Recording(name, table.description(), table.skipped().rows(), layout, meters, warnings.messages());
    }

    private static InputException noRows(Table table) {
        return new InputException(Message.of(
                "The file has no rows of readings, only %s. Check that the export covered a time with data.",
                table.names().size() > 1 ? "a header" : "text"));
    }

    /** A long table of "values" may have voltages and counters between its powers. */
    private static List<Series> ofPower(List<Series> all, Warnings warnings) {
        // A name such as "Flat V" or "battery" counts against a series only beside one that is named as power.
        boolean someNamed = all.stream().anyMatch(series -> series.quantity() == Quantity.ACTIVE);
        Map<Boolean, List<Series>> isOther = all.stream()
                .collect(Collectors.partitioningBy(series -> series.isSurelyNoPower()
                        || (someNamed && series.quantity().compareTo(Quantity.UNKNOWN) > 0)));
        List<Series> others = isOther.getOrDefault(true, List.of());
        if (others.isEmpty() || others.size() == all.size()) {
            return all;
        }
        warnings.add(
                "",
                Message.of("Left out what is not active power: %s. To read one, name it with --only.", names(others)));
        return isOther.getOrDefault(false, List.of());
    }

    private static List<Series> named(List<Series> all, List<String> only) {
        for (String name : only) {
            if (all.stream().noneMatch(series -> series.rows().name().equals(name))) {
                throw new InputException(Message.of(
                        "There is no meter \"%s\" for --only. %s",
                        name, all.size() == 1 ? "The file has just one meter." : "The meters are " + names(all) + "."));
            }
        }
        return all.stream()
                .filter(series -> only.contains(series.rows().name()))
                .toList();
    }

    private static List<Meter> cleaned(List<Series> all, InputSettings settings, Work work, Warnings warnings) {
        List<Outcome> outcomes = work.map(all.size(), (i, share) -> clean(all.get(i), settings, share));
        List<Meter> meters = new ArrayList<>();
        Message firstProblem = null;
        for (int i = 0; i < all.size(); i++) {
            Meter meter = outcomes.get(i).meter();
            Message problem = outcomes.get(i).problem();
            if (meter != null) {
                meters.add(meter);
                warnings.addAll(meter);
            } else if (problem != null) {
                firstProblem = firstProblem == null ? problem : firstProblem;
                warnings.addLeftOut(all.get(i).rows().name(), problem);
            }
        }
        if (meters.isEmpty() && firstProblem != null) {
            throw new InputException(firstProblem);
        }
        return meters;
    }

    private static Outcome clean(Series series, InputSettings settings, Work work) {
        if (series.problem() != null) {
            return new Outcome(null, series.problem());
        }
        try {
            Meter meter = series.rows().clean(settings, work);
            return meter.signal().size() > 0
                    ? new Outcome(meter, null)
                    : new Outcome(
                            null, Message.of("No row has a reading of power. Choose another column with --power."));
        } catch (InputException e) {
            return new Outcome(null, e.problem());
        }
    }

    private static String names(List<Series> some) {
        String listed = some.stream()
                .limit(MOST_LISTED)
                .map(series -> Row.quoted(series.rows().name()))
                .collect(Collectors.joining(", "));
        return some.size() > MOST_LISTED ? listed + " and " + (some.size() - MOST_LISTED) + " more" : listed;
    }
}
