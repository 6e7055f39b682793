package org.loadevents.engine.baseline;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;

/** The samples of a stretch from one index up to another: one task's share of a scan. */
record Block(Stretch stretch, int from, int to) {
    static final int SAMPLES = 1 << 16;

    /** Cuts each stretch into blocks of a length, of which the last may be shorter. */
    static List<Block> cut(Signal signal, int length) {
        List<Block> blocks = new ArrayList<>();
        for (Stretch stretch : signal.stretches()) {
            for (long from = stretch.from(); from < stretch.to(); from += length) {
                blocks.add(new Block(stretch, (int) from, (int) Math.min(stretch.to(), from + length)));
            }
        }
        return blocks;
    }
}
