package org.loadevents.tables.cleaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Limits;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.message.Warnings;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/** The one place that turns a meter's rows, once they are in time order, into a signal: their values, then their rate. */
final class Cleaning {
    private static final long COARSE_INTERVAL = 30 * Micros.SECOND;

    private final RawMeter meter;
    private final InputSettings settings;
    private final Pass pass;
    private final List<Profile> profiles;
    private final Rate rate;
    private final List<Values> values = new ArrayList<>();
    private final @Nullable Sum sum;
    private final SignalChunks chunks;
    private final Grid grid;

    /** @param next gets the signal in chunks, each with what is known of the meter by then */
    Cleaning(RawMeter meter, Pass pass, List<Profile> profiles, Consumer<Meter> next) {
        this.meter = meter;
        this.settings = meter.settings();
        this.pass = pass;
        this.profiles = profiles;
        this.rate = profiles.stream().map(Profile::rate).reduce(Rate::with).orElseThrow();
        List<RawMeter.Part> parts = meter.parts();
        for (int i = 0; i < parts.size(); i++) {
            values.add(new Values(parts.get(i).rows().channel(), settings, profiles.get(i)));
        }
        boolean hasReactive = profiles.stream().anyMatch(Profile::hasReactive);
        this.sum = parts.size() == 1 && parts.get(0).sign() > 0 ? null : new Sum(parts, profiles, rate, hasReactive);
        PowerUnit unit = profiles.get(0).unit();
        Logging logging = rate.logging();
        this.chunks = new SignalChunks(
                rate.interval(),
                hasReactive,
                signal ->
                        next.accept(new Meter(meter.name(), signal, pass.axis(), unit, logging, Map.of(), List.of())));
        this.grid = new Grid(rate, settings, chunks);
    }

    List<Profile> profiles() {
        return profiles;
    }

    /** Takes the next rows of each part, in time order. */
    void add(List<RawSamples> parts) {
        addWatts(IntStream.range(0, parts.size())
                .mapToObj(i -> values.get(i).toWatts(parts.get(i)))
                .toList());
        Limits.checkStreamedSamples(chunks.samples());
    }

    /** Hands on the latest reading too, without waiting for the next. */
    void settle() {
        grid.settle();
    }

    void finish() {
        addWatts(values.stream().map(Values::finish).toList());
        grid.finish();
    }

    /** All that was done to the rows so far. */
    MeterSummary summary() {
        TimeAxis axis = pass.axis();
        Findings findings = new Findings();
        for (int i = 0; i < values.size(); i++) {
            pass.report(i, findings);
            values.get(i).report(findings, axis);
        }
        if (sum != null) {
            sum.report(findings, axis);
        }
        if (chunks.samples() > 0) {
            if (!settings.cleaned()) {
                reportLevel(findings);
                reportRate(findings, axis);
            }
            grid.report(findings, axis);
            chunks.reportGaps(findings, axis);
        }
        return new MeterSummary(
                meter.name(),
                axis,
                profiles.get(0).unit(),
                rate.logging(),
                rate.interval(),
                chunks.samples(),
                chunks.firstTime(),
                chunks.lastTime(),
                findings.counts(),
                Warnings.onceEach(findings.warnings()));
    }

    private void addWatts(List<RawSamples> parts) {
        grid.add(sum == null ? parts.get(0) : sum.of(parts));
    }

    private void reportLevel(Findings findings) {
        Channel channel = meter.parts().get(0).rows().channel();
        boolean assumed = settings.unit() == null
                && channel.unit() == null
                && profiles.get(0).unit() == PowerUnit.W;
        if (assumed && chunks.looksLikeKilowatts()) {
            findings.warn(Message.of(
                            "The values of \"%s\" are so small or so steady that they look like kW, but they were read as W.",
                            channel.name())
                    .withRemedy("If they are kilowatts, set {} to kW.", InputOption.UNIT));
        }
        if (chunks.isAlwaysNegative() && sum == null) {
            findings.warn(Message.of(
                            "\"%s\" is always negative. Either generation exceeds the use throughout, so that passing"
                                    + " clouds can look like events, or the clamp is fitted backwards.",
                            channel.name())
                    .withRemedy("If it is the clamp, name this column with {}.", InputOption.SUBTRACT));
        } else if (chunks.showsExport()) {
            findings.warn(Message.of("The power is negative at times, so there is generation, such as solar panels."
                    + " Passing clouds can look like events, and the energy is that of use less generation."));
        }
    }

    private void reportRate(Findings findings, TimeAxis axis) {
        String interval = Message.duration(Micros.seconds(rate.interval()));
        boolean pulses = profiles.get(0).source() == Profile.Source.PULSES;
        if (chunks.samples() == 1) {
            findings.warn(Message.of("There is only one sample, and an event needs at least two."));
        } else if (axis.kind() == TimeAxis.Kind.ROW && settings.intervalSeconds() == null) {
            findings.warn(Message.of("There is no time column, so a second a row is assumed.")
                    .withRemedy("State another interval with {}.", InputOption.INTERVAL));
        } else if (rate.logging() == Logging.ON_CHANGE && settings.logging() == null && !pulses) {
            findings.warn(Message.of("The rows are unevenly spaced, as if logged on change, so each value is held"
                            + " until the next.")
                    .withRemedy("If the silences are outages, set {} to periodic.", InputOption.LOGGING));
        } else if (rate.averages() && settings.intervalSeconds() == null && !pulses) {
            findings.warn(Message.of(
                            "Readings every %s were averaged to one every %s.",
                            Message.duration(Micros.seconds(rate.step())), interval)
                    .withRemedy("Choose another interval with {}.", InputOption.INTERVAL));
        }
        if (rate.interval() >= COARSE_INTERVAL) {
            reportCoarse(findings, axis, interval);
        }
    }

    private void reportCoarse(Findings findings, TimeAxis axis, String interval) {
        Message coarse = Message.of(
                "A sample every %s is too coarse for most switching: only large loads that run for several"
                        + " samples can be seen, and loads that switch within one interval merge.",
                interval);
        boolean unitIsOpen = axis.kind() == TimeAxis.Kind.NUMBER && !axis.hasDates() && settings.timeScale() == null;
        findings.warn(
                unitIsOpen
                        ? coarse.withRemedy("If the times are in another unit, set {}.", InputOption.TIME_UNIT)
                        : coarse);
    }
}
