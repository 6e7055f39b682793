package org.loadevents.tables.cleaning;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.TimeAxis;

/**
 * Adds up the parts of one meter, such as its phases, or its import and its export. The parts need not be read at the
 * same times: each holds its last reading for as long as it would in a signal of its own.
 */
final class Sum {
    private final List<Term> terms = new ArrayList<>();
    private final long together;
    private final boolean needsPositivePart;
    private final RawSamples sum;
    private long lastTime = Long.MIN_VALUE;

    private static final class Term {
        private final RawMeter.Part part;
        private final Rate rate;
        private final boolean hasReactive;
        private final Tally absences = new Tally();
        private double watts = Double.NaN;
        private double vars;
        private long until = Long.MIN_VALUE;
        private boolean counted;
        private int row;

        Term(RawMeter.Part part, Profile profile) {
            this.part = part;
            this.rate = profile.rate();
            this.hasReactive = profile.hasReactive();
        }

        /** Takes in the rows before a time. */
        void advance(RawSamples rows, long end) {
            for (; row < rows.size && rows.micros[row] < end; row++) {
                long time = rows.micros[row];
                if (Double.isNaN(rows.watts[row])) {
                    until = Math.min(until, time + rate.bridge());
                } else {
                    watts = rows.watts[row];
                    vars = hasReactive ? rows.vars[row] : 0;
                    boolean ends = part.takesTurns() && rate.logging() == Logging.PERIODIC;
                    until = time + (ends ? rate.step() * 3 / 4 : rate.hold());
                }
            }
        }
    }

    Sum(List<RawMeter.Part> parts, List<Profile> profiles, Rate rate, boolean hasReactive) {
        for (int i = 0; i < parts.size(); i++) {
            terms.add(new Term(parts.get(i), profiles.get(i)));
        }
        this.together = Math.max(1, rate.step() / 2);
        this.needsPositivePart = parts.stream().anyMatch(part -> part.sign() > 0);
        this.sum = new RawSamples(hasReactive);
    }

    /** Takes the next rows of each part, in watts, and gives those of the sum. They are overwritten by the next call. */
    RawSamples of(List<RawSamples> parts) {
        sum.size = 0;
        terms.forEach(term -> term.row = 0);
        for (long time = earliest(parts); time != Long.MAX_VALUE; time = earliest(parts)) {
            for (int i = 0; i < terms.size(); i++) {
                terms.get(i).advance(parts.get(i), time + together);
            }
            add(Math.max(time, lastTime));
        }
        return sum;
    }

    void report(Findings findings, TimeAxis axis) {
        for (Term term : terms) {
            if (term.absences.count() > 0) {
                findings.warn(Message.of(
                        "\"%s\" has no readings at some times, first at %s, and the sum goes on without it there.",
                        term.part.rows().name(), term.absences.first(axis)));
            }
        }
    }

    private long earliest(List<RawSamples> parts) {
        long earliest = Long.MAX_VALUE;
        for (int i = 0; i < terms.size(); i++) {
            int row = terms.get(i).row;
            earliest = row < parts.get(i).size ? Math.min(earliest, parts.get(i).micros[row]) : earliest;
        }
        return earliest;
    }

    private void add(long time) {
        double watts = 0;
        double vars = 0;
        boolean known = false;
        for (Term term : terms) {
            if (time <= term.until) {
                watts += term.part.sign() * term.watts;
                vars += term.part.sign() * term.vars;
                known |= term.part.sign() > 0 || !needsPositivePart;
            }
        }
        // A part that comes or goes makes a step that no appliance made.
        if (known && membersChange(time)) {
            sum.add(time, RawSamples.BREAK, 0);
        }
        sum.add(time, known ? watts : Double.NaN, vars);
        lastTime = time;
    }

    private boolean membersChange(long time) {
        boolean change = false;
        for (Term term : terms) {
            boolean present = time <= term.until;
            if (!term.part.takesTurns()) {
                change |= present != term.counted;
                if (!present) {
                    term.absences.add(time);
                }
            }
            term.counted = present;
        }
        return change;
    }
}
