package org.loadevents.tables.cleaning;

import static org.loadevents.tables.message.Message.count;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/** Brings the readings of a series, in time order, to watts. What is not a reading of power becomes NaN. */
final class Values {
    /** So many equal steps in a row are a rate of their own. */
    private static final int STEPS_OF_A_RATE = 4;

    private final Channel channel;
    private final InputSettings settings;
    private final Profile profile;
    private final PowerUnit reactiveUnit;
    private final Faults faults;
    private final @Nullable Counter counter;
    private final @Nullable Pulses pulses;
    private final Tally missing = new Tally();
    private final Tally hourlyMeans = new Tally();
    private long lastTime = Long.MIN_VALUE / 2;
    private long missingReactive;
    private double heldReactive = Double.NaN;

    Values(Channel channel, InputSettings settings, Profile profile) {
        this.channel = channel;
        this.settings = settings;
        this.profile = profile;
        this.reactiveUnit = Objects.requireNonNullElse(channel.reactiveUnit(), profile.unit());
        this.faults = new Faults(
                settings,
                profile.rate(),
                factorOf(profile.unit(), profile.rate().step()));
        this.counter = profile.source().isCounter() ? new Counter(profile, reactiveUnit) : null;
        this.pulses = profile.source() == Profile.Source.PULSES ? new Pulses(profile.hasReactive()) : null;
    }

    /** Takes the next rows, and gives rows of watts, perhaps in the same arrays. */
    RawSamples toWatts(RawSamples rows) {
        for (int row = 0; row < rows.size; row++) {
            if (!Double.isFinite(rows.watts[row])) {
                rows.watts[row] = Double.NaN;
                missing.add(rows.micros[row]);
            }
        }
        if (!profile.blanksAreOutages()) {
            rows.removeIf(row -> Double.isNaN(rows.watts[row]));
        }
        if (profile.rate().hasHourlyMeans()) {
            removeHourlyMeans(rows);
        }
        RawSamples watts = counter == null ? scaled(rows) : counter.toWatts(rows);
        if (watts.size > 0 && !settings.cleaned()) {
            faults.remove(watts);
        }
        fillReactive(watts);
        return pulses == null ? watts : pulses.rebuild(watts);
    }

    /** The rows that waited for later ones. */
    RawSamples finish() {
        if (counter != null) {
            RawSamples last = counter.finish();
            fillReactive(last);
            return last;
        }
        return pulses == null ? new RawSamples(profile.hasReactive()) : pulses.finish();
    }

    void report(Findings findings, TimeAxis axis) {
        String name = channel.name();
        if (channel.unit() == PowerUnit.MEGAWATT && settings.unit() == null && profile.unit() != PowerUnit.MEGAWATT) {
            findings.warn(Message.of("Column \"%s\" is too large for MW, and was read as mW.", name)
                    .withRemedy("If it is something else, set {}.", InputOption.UNIT));
        }
        reportSource(findings, axis);
        findings.report(
                Count.MISSING_VALUES,
                missing.count(),
                () -> Message.of(
                        "Column \"%s\" has %s; the first is at %s.",
                        name, count(missing.count(), "missing value"), missing.first(axis)));
        if (hourlyMeans.count() > 0) {
            findings.warn(Message.of(
                    "Left out %s from %s on: they are hourly means, in which no switching can be seen. Home Assistant"
                            + " keeps only those after ten days, so export more often, or raise its purge_keep_days.",
                    count(hourlyMeans.count(), "row"), hourlyMeans.first(axis)));
        }
        faults.report(findings, axis);
        if (channel.reactive() != Layout.ABSENT && !profile.hasReactive() && !settings.cleaned()) {
            findings.warn(Message.of("Reactive power is missing in every row, so it is not used."));
        }
        findings.report(
                Count.MISSING_VALUES,
                missingReactive,
                () -> Message.of(
                        "Reactive power is missing or absurd in %s, so the nearest reading before holds.",
                        count(missingReactive, "row")));
    }

    private void reportSource(Findings findings, TimeAxis axis) {
        if (counter != null) {
            counter.report(findings, channel.name(), axis);
        } else if (pulses != null) {
            findings.warn(Message.of(
                    "Column \"%s\" is worked out from a meter's pulses: each row is the mean power since the row"
                            + " before. The steps between the pulses were rebuilt.",
                    channel.name()));
        } else if (profile.source() == Profile.Source.ENERGY) {
            findings.warn(Message.of(
                            "Column \"%s\" is taken as the energy in %s of each %s, and turned into mean power.",
                            channel.name(),
                            profile.unit().symbol(),
                            Message.duration(Micros.seconds(profile.rate().step())))
                    .withRemedy("If it is something else, set {}.", InputOption.UNIT));
        }
    }

    private RawSamples scaled(RawSamples rows) {
        boolean asItIs = profile.unit() == PowerUnit.W && (reactiveUnit == PowerUnit.W || !rows.hasReactive);
        for (int row = 0; !asItIs && row < rows.size; row++) {
            long length = profile.unit().isEnergy()
                    ? intervalOf(rows, row)
                    : profile.rate().step();
            rows.watts[row] *= factorOf(profile.unit(), length);
            if (rows.hasReactive) {
                rows.vars[row] *= factorOf(reactiveUnit, length);
            }
        }
        return rows;
    }

    private static double factorOf(PowerUnit unit, long intervalMicros) {
        return unit.isEnergy() ? unit.factor() * 3600 / Micros.seconds(intervalMicros) : unit.factor();
    }

    /** The time whose energy a row holds: the usual step, unless the rows around it keep to another. */
    private long intervalOf(RawSamples rows, int row) {
        long usual = profile.rate().step();
        for (int stepAt = row + 1; stepAt >= row; stepAt--) {
            if (stepAt >= 1 && stepAt < rows.size) {
                long step = rows.step(stepAt);
                if (Math.abs(step - usual) <= usual / 4) {
                    return usual;
                }
                if (step > 0 && equalStepsAround(rows, stepAt) >= STEPS_OF_A_RATE) {
                    return step;
                }
            }
        }
        return usual;
    }

    private static long equalStepsAround(RawSamples rows, int row) {
        return IntStream.range(Math.max(1, row - STEPS_OF_A_RATE + 1), Math.min(rows.size, row + STEPS_OF_A_RATE))
                .filter(other -> rows.step(other) == rows.step(row))
                .count();
    }

    private void removeHourlyMeans(RawSamples rows) {
        for (int row = 0; row < rows.size; row++) {
            long time = rows.micros[row];
            long before = time - lastTime;
            long after = row + 1 < rows.size ? rows.step(row + 1) : Micros.HOUR;
            boolean hourly = (before > 0 && before % Micros.HOUR == 0) || after % Micros.HOUR == 0;
            if (time % Micros.HOUR == 0 && hourly && after >= Micros.MINUTE && !Double.isNaN(rows.watts[row])) {
                hourlyMeans.add(time);
                rows.watts[row] = Double.NaN;
            }
            lastTime = time;
        }
    }

    private void fillReactive(RawSamples rows) {
        if (!profile.hasReactive() || rows.size == 0) {
            return;
        }
        double limit = settings.cleaned() ? Double.MAX_VALUE : faults.reactiveLimit();
        if (Double.isNaN(heldReactive)) {
            heldReactive = Arrays.stream(rows.vars, 0, rows.size)
                    .filter(value -> Math.abs(value) < limit)
                    .findFirst()
                    .orElse(0);
        }
        for (int row = 0; row < rows.size; row++) {
            if (Math.abs(rows.vars[row]) < limit) {
                heldReactive = rows.vars[row];
            } else {
                rows.vars[row] = heldReactive;
                missingReactive += Double.isNaN(rows.watts[row]) ? 0 : 1;
            }
        }
    }
}
