package org.loadevents.benchmarks.baseline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.score.Score;
import org.loadevents.engine.score.Scorer;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.io.EventFile;
import org.loadevents.io.Recording;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/**
 * A real home whose labels come from its sub-meters. It is NAME.power.csv.gz ({@code time} in epoch seconds, {@code p}),
 * NAME.appliances.csv.gz (the same rows, with a column of watts for each sub-meter) and NAME.events.csv ({@code start},
 * {@code end}, {@code appliance}, {@code delta_p}).
 */
final class SubMeteredHome {
    private static final String POWER = ".power.csv.gz";
    private static final double PLAIN_WATTS = 500;
    private static final double PLAIN_SECONDS = 20;

    private final Signal signal;
    private final long[] micros;
    private final double[] watts;
    private final List<Interval> labels = new ArrayList<>();
    private final List<Interval> visibleLabels = new ArrayList<>();

    private SubMeteredHome(Path folder, String name) {
        Recording recording = Recording.read(folder.resolve(name + POWER));
        signal = recording.meters().get(0).signal();
        NumberColumns power = new NumberColumns(folder.resolve(name + POWER));
        NumberColumns subMeters = new NumberColumns(folder.resolve(name + ".appliances.csv.gz"));
        if (!Arrays.equals(power.named("time"), subMeters.named("time"))) {
            throw new InputException(
                    Message.of("The power and the appliances of %s must have the same times.", folder.resolve(name)));
        }
        micros = Arrays.stream(power.named("time"))
                .mapToLong(seconds -> Math.round(seconds * Signal.MICROS_PER_SECOND))
                .toArray();
        watts = power.named("p");
        Path events = folder.resolve(name + ".events.csv");
        for (EventFile.Label row : EventFile.read(events, recording).byMeter().get(0)) {
            try {
                addLabel(
                        row.interval(),
                        subMeters.named(row.cell("appliance")),
                        Double.parseDouble(row.cell("delta_p")));
            } catch (NumberFormatException e) {
                throw new InputException(Message.of("%s needs a number in delta_p, in every row.", events));
            }
        }
    }

    /** The homes of a folder, by name. */
    static List<SubMeteredHome> allIn(Path folder, Work work) {
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> file.endsWith(POWER))
                    .map(file -> file.substring(0, file.length() - POWER.length()))
                    .sorted()
                    .toList();
            return work.map(names.size(), (i, unused) -> new SubMeteredHome(folder, names.get(i)));
        } catch (IOException e) {
            throw new InputException(
                    Message.of("%s cannot be read. Give --sub-metered a folder with sums and mains in it.", folder));
        }
    }

    /** As the command line reads it. */
    Signal signal() {
        return signal;
    }

    Score onAllLabels(List<Interval> events) {
        return Scorer.pointF1(events, labels, toleranceSeconds());
    }

    /** Against the labels at which the signal moves by at least half as much as the sub-meter. */
    Score onVisibleLabels(List<Interval> events) {
        return Scorer.pointF1(events, visibleLabels, toleranceSeconds());
    }

    /** For each plain step, 1 if it lies in one of these events, which are in time order, and else 0. */
    DoubleStream onPlainSteps(List<Interval> events) {
        long[] starts = events.stream().mapToLong(Interval::startMicros).toArray();
        int hold = (int) Math.max(3, Math.ceil(PLAIN_SECONDS / signal.intervalSeconds()));
        return IntStream.range(hold, watts.length - 1 - hold)
                .filter(i -> isPlainStep(i, hold))
                .mapToDouble(i -> {
                    int latest = firstFrom(starts, micros[i] + 1) - 1;
                    return latest >= 0 && events.get(latest).endMicros() > micros[i] ? 1 : 0;
                });
    }

    private double toleranceSeconds() {
        return Math.max(3, 2 * signal.intervalSeconds());
    }

    /** A label counts as the instant of its sub-meter's largest change. */
    private void addLabel(Interval span, double[] subMeter, double change) {
        int first = Math.min(micros.length - 1, firstFrom(micros, span.startMicros()));
        int last = Math.min(micros.length - 1, firstFrom(micros, span.endMicros()));
        double direction = Math.signum(change);
        int steepest = first;
        for (int i = first + 1; i < last; i++) {
            if (direction * (subMeter[i + 1] - subMeter[i])
                    > direction * (subMeter[steepest + 1] - subMeter[steepest])) {
                steepest = i;
            }
        }
        Interval instant = new Interval(micros[steepest], micros[steepest]);
        labels.add(instant);
        if (largestMove(first - 2, last + 2, direction) >= Math.abs(change) / 2) {
            visibleLabels.add(instant);
        }
    }

    private double largestMove(int first, int last, double direction) {
        double lowest = Double.POSITIVE_INFINITY;
        double move = 0;
        for (int i = Math.max(0, first); i <= Math.min(watts.length - 1, last); i++) {
            lowest = Math.min(lowest, direction * watts[i]);
            move = Math.max(move, direction * watts[i] - lowest);
        }
        return move;
    }

    /** A large jump after a sample, between two levels that hold within a fifth of it, with no gap near. */
    private boolean isPlainStep(int index, int hold) {
        double jump = Math.abs(watts[index + 1] - watts[index]);
        return jump >= PLAIN_WATTS
                && micros[index + hold] - micros[index - hold + 1] < 2L * hold * signal.intervalMicros()
                && Math.max(range(index - hold + 1, hold), range(index + 1, hold)) <= jump / 5;
    }

    private double range(int from, int count) {
        DoubleSummaryStatistics level = Arrays.stream(watts, from, from + count).summaryStatistics();
        return level.getMax() - level.getMin();
    }

    /** The index of the first of some rising times that is not before a time. */
    private static int firstFrom(long[] times, long time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }
}
