package org.loadevents.engine.baseline;

import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/**
 * A detector that the paper compares its method with. Both look at active power through one window of a fixed length.
 *
 * <p>The events are in time order, do not overlap, cross no gap and have no motif. Time grows linearly with the signal,
 * and the result does not depend on the number of threads. A baseline can serve many signals at the same time.
 */
public enum Baseline {
    /** Lu and Li (2020), the paper's reference 5: the change of a moving average, a derivative and a filter. */
    HYBRID,
    /** Zheng, Chen and Luo (2018), the paper's reference 21: passages between clusters of steady power. */
    DBSCAN;

    /** The smallest change, in W, with which this detector did best on our recordings. */
    public double defaultMinChangeWatts() {
        return switch (this) {
            case HYBRID -> HybridSettings.TUNED.minChangeWatts();
            case DBSCAN -> DbscanSettings.TUNED.minChangeWatts();
        };
    }

    /** The events of a signal, with the tuned settings. */
    public List<Event> detect(Signal signal, Work work) {
        return detect(signal, defaultMinChangeWatts(), work);
    }

    /**
     * The events of a signal that change its power by at least {@code minChangeWatts}. The detector's other settings in
     * watts grow and shrink in proportion.
     *
     * @throws IllegalArgumentException if {@link Settings#MIN_CHANGE} could not take the value
     */
    public List<Event> detect(Signal signal, double minChangeWatts, Work work) {
        double checked =
                Settings.defaults().with(Settings.MIN_CHANGE, minChangeWatts).get(Settings.MIN_CHANGE);
        return switch (this) {
            case HYBRID -> new HybridDetector(HybridSettings.TUNED.scaledTo(checked), signal).detect(work);
            case DBSCAN -> new DbscanDetector(DbscanSettings.TUNED.scaledTo(checked), signal).detect(work);
        };
    }
}
