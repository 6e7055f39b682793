package org.loadevents.tables.cleaning;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.columns.Quantity;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;

/**
 * What kind of series this is. These few things are decided once for a whole recording; all else is decided day by day.
 *
 * @param unit of the readings
 * @param blanksAreOutages whether a row without a reading says that the sensor had none
 */
record Profile(Source source, PowerUnit unit, Rate rate, boolean hasReactive, boolean blanksAreOutages) {
    /** More than any building draws: a column that would mean as much is in another unit, or is a counter. */
    private static final double MOST_WATTS = 1e6;

    private static final double MOST_MEGAWATTS = 10_000;
    private static final double LEAST_MEAN_WATTS = 10;
    private static final int FEWEST_RISES = 20;
    private static final int FEWEST_ROWS_TO_CREEP = 100;

    /** How power follows from the readings. */
    enum Source {
        POWER,

        /** Power that a logger worked out from the time between two of a meter's pulses. */
        PULSES,

        /** The energy of each row's interval. */
        ENERGY,

        /** Energy so far. It only falls when it is reset. */
        COUNTER,

        /** Energy so far, less what was exported. */
        NET_COUNTER;

        boolean isCounter() {
            return this == COUNTER || this == NET_COUNTER;
        }
    }

    /**
     * Throws an {@link InputException} if the series is not power and cannot be turned into it.
     *
     * @param besideCounter whether another register of the same meter is a counter
     */
    static Profile of(Survey survey, Channel channel, InputSettings settings, boolean besideCounter) {
        if (settings.cleaned()) {
            return new Profile(Source.POWER, PowerUnit.W, Rate.ofSamples(survey, settings), survey.hasReactive(), true);
        }
        PowerUnit unit = unitOf(survey, channel, settings);
        Source source = unit.isEnergy() ? energySource(survey, unit, besideCounter) : powerSource(survey);
        if (!unit.isEnergy() && settings.unit() == null && onlyRises(survey)) {
            throw new InputException(Message.of(
                            "Column \"%s\" only ever rises, so it holds energy, not power.", channel.name())
                    .withRemedy("To read it as a counter, state its unit, Wh or kWh, with {}.", InputOption.UNIT));
        }
        if (source.isCounter() && settings.unit() == null && channel.unit() == null) {
            unit = unitOfCounter(survey);
        }
        return new Profile(
                source, unit, Rate.of(survey, source, settings), survey.hasReactive(), !survey.isMostlyBlank());
    }

    /** Whether a column that is not named as energy behaves as a counter does. */
    static boolean onlyRises(Survey survey) {
        long days = 1 + survey.spanMicros() / Micros.DAY;
        if (survey.falls() > days || survey.falls() * FEWEST_RISES >= survey.rises()) {
            return false;
        }
        if (survey.rises() >= FEWEST_RISES) {
            // A ramp that is logged on change takes most of the rows, but little of the time.
            return survey.risingMicros() > 0.7 * survey.spanMicros();
        }
        // A counter with few decimals seldom rises, and then by a tiny part of itself and by less than any load would.
        double rise = survey.last() - survey.first();
        return survey.rises() > 1
                && survey.readings() > FEWEST_ROWS_TO_CREEP
                && rise > 0
                && rise < Math.min(10, survey.first() / 1000);
    }

    private static PowerUnit unitOf(Survey survey, Channel channel, InputSettings settings) {
        if (settings.unit() != null) {
            return settings.unit();
        }
        PowerUnit named = channel.unit();
        if (named == null) {
            return new ColumnName(channel.name()).quantity() == Quantity.ENERGY ? PowerUnit.WH : PowerUnit.W;
        }
        return named == PowerUnit.MEGAWATT && survey.typicalSize() > MOST_MEGAWATTS ? PowerUnit.MILLIWATT : named;
    }

    /** In Wh, a counter that is really in kWh would show almost no power. */
    private static PowerUnit unitOfCounter(Survey survey) {
        double[] watts = IntStream.range(0, survey.sampled())
                .filter(i -> survey.step(i) > 0 && survey.change(i) != 0)
                .mapToDouble(i -> Math.abs(survey.change(i)) * Micros.HOUR / survey.step(i))
                .sorted()
                .toArray();
        return watts.length > 0 && watts[watts.length * 9 / 10] < LEAST_MEAN_WATTS * 2 ? PowerUnit.KWH : PowerUnit.WH;
    }

    private static Source energySource(Survey survey, PowerUnit unit, boolean besideCounter) {
        long rises = survey.rises();
        long resets = Math.max(1 + survey.spanMicros() / Micros.DAY, survey.readings() / 100);
        boolean seldomFalls = survey.falls() <= resets && 4 * survey.falls() < rises;
        // The energy of each interval may rise a few times too, but then by much of itself.
        boolean countsUp = rises >= FEWEST_RISES
                || (rises > 2 && 2 * rises >= survey.readings())
                || Math.abs(survey.last() - survey.first()) < survey.first() / 100;
        if ((seldomFalls && countsUp) || (besideCounter && (seldomFalls || survey.falls() == 0))) {
            return Source.COUNTER;
        }
        return movesLikeACounter(survey, unit) ? Source.NET_COUNTER : Source.ENERGY;
    }

    /** Steps that are tiny beside the readings: of a size that no interval has, or long in one direction. */
    private static boolean movesLikeACounter(Survey survey, PowerUnit unit) {
        int count = survey.sampled();
        if (count < 2) {
            return false;
        }
        double change = IntStream.range(0, count)
                .mapToDouble(i -> Math.abs(survey.change(i)))
                .sorted()
                .toArray()[(count - 1) * 99 / 100];
        double hours =
                IntStream.range(0, count).mapToLong(survey::step).average().orElse(0) / Micros.HOUR;
        double size = survey.typicalSize();
        if (size * unit.factor() > MOST_WATTS * hours && change < size / 100) {
            return true;
        }
        DoubleSummaryStatistics values =
                IntStream.range(0, count).mapToDouble(survey::value).summaryStatistics();
        long onward = IntStream.range(1, count)
                .filter(i -> survey.change(i) * survey.change(i - 1) > 0)
                .count();
        return onward > 0.8 * count && values.getMax() - values.getMin() > 20 * change;
    }

    /** Each pulse stands for the same energy, so power times the time since the row before is always the same. */
    private static Source powerSource(Survey survey) {
        int count = survey.sampled();
        if (count < FEWEST_RISES) {
            return Source.POWER;
        }
        double[] energies = IntStream.range(0, count)
                .mapToDouble(i -> survey.value(i) * survey.step(i))
                .sorted()
                .toArray();
        double usual = energies[count / 2];
        long[] steps = IntStream.range(0, count)
                .filter(i -> Math.abs(survey.value(i) * survey.step(i) - usual) < 0.03 * usual)
                .mapToLong(survey::step)
                .sorted()
                .toArray();
        // A steady load that is read at a steady rate has a constant product too.
        boolean pulses = steps.length >= 0.8 * count && steps[steps.length * 19 / 20] > 1.3 * steps[steps.length / 20];
        return pulses ? Source.PULSES : Source.POWER;
    }
}
