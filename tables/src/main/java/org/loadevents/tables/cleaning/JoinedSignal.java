package org.loadevents.tables.cleaning;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/** Puts the chunks of a signal together again. */
public final class JoinedSignal {
    private JoinedSignal() {}

    /** Takes chunks of this interval, in time order. */
    public static Signal of(List<Signal> chunks, long interval) {

        double[] watts = new double[chunks.stream().mapToInt(Signal::size).sum()];
        double[] vars = !chunks.isEmpty() && chunks.get(0).hasReactive() ? new double[watts.length] : null;
        List<Stretch> stretches = new ArrayList<>();
        int done = 0;
        for (Signal chunk : chunks) {
            for (Stretch stretch : chunk.stretches()) {
                Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
                if (last != null && last.startMicros() + last.size() * interval == stretch.startMicros()) {
                    stretches.set(
                            stretches.size() - 1, new Stretch(last.from(), done + stretch.to(), last.startMicros()));
                } else {
                    stretches.add(new Stretch(done + stretch.from(), done + stretch.to(), stretch.startMicros()));
                }
            }
            for (int i = 0; i < chunk.size(); i++, done++) {
                watts[done] = chunk.p(i);
                if (vars != null) {
                    vars[done] = chunk.q(i);
                }
            }
        }
        return Signal.withGaps(interval, stretches, watts, vars);
    }
}
