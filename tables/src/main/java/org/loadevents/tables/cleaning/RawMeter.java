package org.loadevents.tables.cleaning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Limits;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Micros;
import org.loadevents.tables.time.TimeAxis;

/**
 * A meter whose rows have been read but not yet cleaned. Different meters may be cleaned at the same time.
 *
 * @param name empty if the table is of one meter
 * @param parts the series that add up to it; mostly one
 * @param problem why it cannot be used, if reading it has shown that
 */
public record RawMeter(
        String name,
        List<Part> parts,
        InputSettings settings,
        @Nullable Message problem) {
    private static final int PROGRESS_STEPS = 100;

    /**
     * A series that counts towards a meter.
     *
     * @param sign 1 if it is added, and -1 if it is subtracted
     * @param takesTurns whether it has rows only while it is in use, as the register of a tariff may
     */
    public record Part(MeterRows rows, int sign, boolean takesTurns) {}

    public RawMeter {
        parts = List.copyOf(parts);
    }

    /** How many rows it has, which says how much work it is. */
    public long rows() {
        return parts.stream().mapToLong(part -> part.rows().size()).sum();
    }

    /**
     * Cleans the rows, and hands the signal on in chunks of about a day, in time order and on the calling thread. A
     * chunk that begins one interval after the last sample of the one before continues its stretch. Each has the meter's
     * name and an axis that serves all times up to its end, but no counts and no warnings.
     *
     * @throws InputException if this meter cannot be analysed, which need not stop the others
     */
    public MeterSummary stream(Consumer<Meter> chunks, Work work) {
        return new Plan(this, work).run(chunks, work);
    }

    /**
     * Cleans the rows into one signal, which is empty if no row has a reading.
     *
     * @throws InputException if this meter cannot be analysed, which need not stop the others
     */
    public Meter clean(Work work) {
        Plan plan = new Plan(this, work);
        if (plan.mostSamples() > Limits.SAMPLES_A_METER) {
            // Counted first, so that they are refused before they fill the memory.
            MeterSummary counted = plan.run(chunk -> work.checkCancelled(), Work.quiet());
            Limits.checkSamples(counted.samples(), Micros.seconds(counted.intervalMicros()));
        }
        List<Signal> chunks = new ArrayList<>();
        MeterSummary summary = plan.run(chunk -> chunks.add(chunk.signal()), work);
        return new Meter(
                name,
                JoinedSignal.of(chunks, summary.intervalMicros()),
                summary.axis(),
                summary.unit(),
                summary.logging(),
                summary.counts(),
                summary.warnings());
    }

    /** What the times mean, as far as the rows so far show it. Throws the meter's problem, if it has one. */
    public TimeAxis axis() {
        if (problem != null) {
            throw new InputException(problem);
        }
        return parts.get(0).rows().axis(settings);
    }

    long dayLength(TimeAxis axis) {
        return parts.stream()
                .mapToLong(part -> Days.lengthFor(part.rows(), axis))
                .min()
                .orElseThrow();
    }

    /** What a first pass through the rows has settled, so that a second can clean them. */
    private static final class Plan {
        private final RawMeter meter;
        private final TimeAxis axis;
        private final long dayLength;
        private final List<Days.Ordered> ordered;
        private final List<Profile> profiles;
        private final long spanMicros;

        Plan(RawMeter meter, Work work) {
            this.meter = meter;
            this.axis = meter.axis();
            this.dayLength = meter.dayLength(axis);
            this.ordered = meter.parts().stream()
                    .map(part -> Days.order(part.rows(), axis, dayLength, work))
                    .toList();
            Pass pass = new Pass(meter, ordered, axis, dayLength);
            for (long day = pass.nextDay(); day != Days.NONE; day = pass.nextDay()) {
                work.checkCancelled();
                pass.surveyed(pass.take(day));
            }
            this.profiles = pass.profiles();
            this.spanMicros = pass.spanMicros();
        }

        long mostSamples() {
            return spanMicros
                            / profiles.stream()
                                    .mapToLong(profile -> profile.rate().interval())
                                    .min()
                                    .orElseThrow()
                    + 2;
        }

        MeterSummary run(Consumer<Meter> chunks, Work work) {
            Pass pass = new Pass(meter, ordered, axis, dayLength);
            Cleaning cleaning = new Cleaning(meter, pass, profiles, chunks);
            double rows = (double) meter.rows();
            long reported = 0;
            for (long day = pass.nextDay(); day != Days.NONE; day = pass.nextDay()) {
                work.checkCancelled();
                cleaning.add(pass.take(day));
                if ((pass.rowsTaken() - reported) * PROGRESS_STEPS >= rows) {
                    work.part((pass.rowsTaken() - reported) / rows).done();
                    reported = pass.rowsTaken();
                }
            }
            cleaning.finish();
            return cleaning.summary();
        }
    }
}
