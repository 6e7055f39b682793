package org.loadevents.tables.cleaning;

import static org.loadevents.tables.message.Message.count;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/** The one place that turns a meter's rows into a signal: first their order, then their values, then their rate. */
final class Cleaning {
    private static final long COARSE_INTERVAL = 30 * Micros.SECOND;

    private final Channel channel;
    private final InputSettings settings;
    private final TimeAxis rawAxis;
    private final RawSamples rows;
    private final Findings findings = new Findings();

    Cleaning(Channel channel, InputSettings settings, TimeAxis axis, RawSamples rows, long withoutTime) {
        this.channel = channel;
        this.settings = settings;
        this.rawAxis = axis;
        this.rows = rows;
        findings.count(Count.ROWS, rows.size + withoutTime);
        findings.report(
                Count.WITHOUT_TIME,
                withoutTime,
                () -> Message.of("Dropped %s without a time.", count(withoutTime, "row")));
    }

    Meter meter(String name, Work work) {
        TimeAxis axis = new TimeOrder(rows, findings).restore(rawAxis, settings.zone());
        work.checkCancelled();
        Values values = new Values(rows, channel, settings, findings);
        PowerUnit unit = values.convertToWatts();
        long[] outages = values.dropUnusable(axis);
        work.checkCancelled();
        Rate rate = Rate.of(rows, settings);
        Grid grid = new Grid(rows, rate, outages);
        Signal signal = grid.signal();
        work.checkCancelled();
        if (signal.size() > 0) {
            reportRate(rate, signal, axis);
            reportGaps(rate, signal, grid.heldSamples(), axis);
        }
        return new Meter(name, signal, axis, unit, rate.logging(), findings.counts(), findings.warnings());
    }

    private void reportRate(Rate rate, Signal signal, TimeAxis axis) {
        String interval = Message.duration(signal.intervalSeconds());
        if (signal.size() == 1) {
            findings.warn(Message.of("There is only one sample, and an event needs at least two."));
        } else if (axis.kind() == TimeAxis.Kind.ROW && settings.intervalSeconds() == null) {
            findings.warn(Message.of("There is no time column, so a second a row is assumed.")
                    .withRemedy("State another interval with {}.", InputOption.INTERVAL));
        } else if (rate.logging() == Logging.ON_CHANGE && settings.logging() == null) {
            findings.warn(Message.of("The rows are unevenly spaced, as if logged on change, so each value is held"
                            + " until the next.")
                    .withRemedy("If the silences are outages, set {} to periodic.", InputOption.LOGGING));
        } else if (rate.averages() && settings.intervalSeconds() == null) {
            findings.warn(Message.of(
                            "Readings every %s were averaged to one every %s.",
                            Message.duration(Micros.seconds(rate.step())), interval)
                    .withRemedy("Choose another interval with {}.", InputOption.INTERVAL));
        }
        if (signal.intervalMicros() >= COARSE_INTERVAL) {
            Message coarse = Message.of(
                    "A sample every %s is too coarse for most switching: only large loads that run for several"
                            + " samples can be seen, and loads that switch within one interval merge.",
                    interval);
            boolean unitIsOpen = axis.kind() == TimeAxis.Kind.NUMBER && !axis.hasDates();
            findings.warn(
                    unitIsOpen && settings.timeScale() == null
                            ? coarse.withRemedy("If the times are in another unit, set {}.", InputOption.TIME_UNIT)
                            : coarse);
        }
    }

    private void reportGaps(Rate rate, Signal signal, long held, TimeAxis axis) {
        if (rate.logging() == Logging.PERIODIC) {
            findings.report(
                    Count.BRIDGED_SAMPLES,
                    held,
                    () -> Message.of("Bridged %s by holding the reading before.", count(held, "missing sample")));
        }
        List<Long> lengths = new ArrayList<>();
        long longest = 0;
        long longestFrom = 0;
        for (Stretch stretch : signal.stretches().subList(1, signal.stretches().size())) {
            long from = signal.timeMicros(stretch.from() - 1);
            long length = stretch.startMicros() - from;
            lengths.add(length);
            longestFrom = length > longest ? from : longestFrom;
            longest = Math.max(longest, length);
        }
        if (!lengths.isEmpty()) {
            long total = lengths.stream().mapToLong(Long::longValue).sum();
            findings.count(Count.GAPS, lengths.size());
            findings.warn(Message.of(
                            "No event can be seen in %s of %s in all; the longest begins at %s.",
                            count(lengths.size(), "gap"),
                            Message.duration(Micros.seconds(total)),
                            axis.timeAt(longestFrom).text())
                    .withRemedy("To hold the last value through gaps, raise {}.", InputOption.LONGEST_GAP));
        }
    }
}
