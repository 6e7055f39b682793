package org.loadevents.engine.motif;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.DayCutter;
import org.loadevents.engine.settings.Settings;

/** Mines one day after another, and keeps only the days that the next one learns from. For one thread at a time. */
public final class RollingMiner {
    /** Wandering grows with the root of time: by this, 2 W a second at the end of 25 s, and 1 W at the end of 100 s. */
    private static final double WANDER_WATTS = 20;

    private final Settings settings;
    private final DayCutter cutter;
    private final MotifIds ids;
    private final List<Day> recent;
    private long firstDay;

    public RollingMiner(Settings settings) {
        this.settings = settings;
        this.cutter = new DayCutter();
        this.ids = new MotifIds(settings.get(Settings.BANDWIDTH), settings.get(Settings.MIN_MOTIF_SIZE));
        this.recent = new ArrayList<>();
    }

    private RollingMiner(RollingMiner original) {
        this.settings = original.settings;
        this.cutter = original.cutter.copy();
        this.ids = original.ids;
        this.recent = new ArrayList<>(original.recent);
        this.firstDay = original.firstDay;
    }

    /**
     * The context that decides a day, in time order; empty if the day has no candidate.
     *
     * @param day whole days since time 0; never less than in the call before
     * @param candidates in time order: the day's, and those of at least the first minutes of the next
     */
    public List<MinedCandidate> mine(long day, List<Event> candidates) {
        List<Event> own = cutter.take(day, candidates);
        if (own.isEmpty()) {
            return List.of();
        }
        if (recent.isEmpty()) {
            firstDay = day;
        }
        int number = Math.toIntExact(day - firstDay + 1);
        ToDoubleFunction<Event> screeningCost =
                settings.get(Settings.FULLEST_MEMBER) ? RollingMiner::lengthLessChange : Event::durationSeconds;
        recent.removeIf(earlier -> earlier.number() <= number - settings.get(Settings.CONTEXT_DAYS));
        recent.add(new Day(number, own, screeningCost));
        Context context = new Context(recent, settings.get(Settings.BANDWIDTH));
        return context.mined(ids.assign(context));
    }

    /** A miner on which to try a day that is not over. This one learns only the motifs' ids from it. */
    public RollingMiner forTrial() {
        return new RollingMiner(this);
    }

    /**
     * The paper retains the shortest member, which also prefers a ramp with its ends cut off. By this cost a longer one
     * is better if it shows more change than the power could wander in the time that it adds.
     */
    private static double lengthLessChange(Event event) {
        return WANDER_WATTS * Math.sqrt(event.durationSeconds()) - event.size();
    }
}
