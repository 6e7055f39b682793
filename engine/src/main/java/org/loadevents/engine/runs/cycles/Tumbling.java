package org.loadevents.engine.runs.cycles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.loads.Minutes;
import org.loadevents.engine.runs.switches.Seconds;

/**
 * Finds where a washing machine's drum was at work. It turns, stops and turns back every few seconds, which stirs the
 * power for an hour as nothing else in a home does.
 */
final class Tumbling {
    /** The jitter of a minute of tumbling. What is larger is a hob's pulsing. */
    private static final double LEAST_WATTS = 20;

    private static final double MOST_WATTS = 1200;

    /** It is also well above what is usual in that day, and what the voltage does to the loads that are on. */
    private static final double OVER_USUAL = 3;

    private static final double OF_LEVEL = 0.03;

    /** Filling and spinning are calm for up to so long. */
    private static final double CALM_SECONDS = 12 * Seconds.PER_MINUTE;

    private static final double SHORTEST_SECONDS = 18 * Seconds.PER_MINUTE;
    private static final double LONGEST_SECONDS = 8 * Seconds.PER_HOUR;
    private static final double LEAST_SHARE = 0.45;

    private final Minutes minutes;
    private final BitSet tumbling = new BitSet();

    private Tumbling(Minutes minutes) {
        this.minutes = minutes;
        int half = minutes.count(Seconds.PER_DAY / 2);
        for (int first = 0; first < minutes.size(); first += half) {
            int end = Math.min(minutes.size(), first + half);
            // The calmest quarter, so that a recording of little but a wash has a usual too.
            double usual = Sorted.of(
                            minutes::jitter,
                            Math.max(0, first - half / 2),
                            Math.min(minutes.size(), end + half / 2) - 1)
                    .quantile(0.25);
            for (int m = first; m < end; m++) {
                double least =
                        Math.max(OVER_USUAL * usual, OF_LEVEL * minutes.signal().p(minutes.middle(m)));
                tumbling.set(m, minutes.jitter(m) >= Math.max(LEAST_WATTS, least) && minutes.jitter(m) <= MOST_WATTS);
            }
        }
    }

    /** The times of tumbling that are long enough for a wash, in minutes. */
    static List<Segment> spells(Minutes minutes) {
        return new Tumbling(minutes).spells();
    }

    private List<Segment> spells() {
        // A restless minute or two on their own are another load's switching.
        int[] sustained = tumbling.stream()
                .filter(m -> count(new Segment(Math.max(0, m - 2), m + 2)) >= 3)
                .toArray();
        List<Segment> spells = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < sustained.length; i++) {
            if (i + 1 == sustained.length || minutes.secondsBetween(sustained[i], sustained[i + 1]) > CALM_SECONDS) {
                spells.add(new Segment(sustained[first], sustained[i]));
                first = i + 1;
            }
        }
        return spells.stream()
                .filter(spell -> count(spell) * minutes.seconds() >= SHORTEST_SECONDS
                        && count(spell) >= LEAST_SHARE * spell.size()
                        && spell.size() * minutes.seconds() <= LONGEST_SECONDS)
                .toList();
    }

    private int count(Segment span) {
        return tumbling.get(span.first(), span.last() + 1).cardinality();
    }
}
