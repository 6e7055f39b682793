package org.loadevents.engine.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.Trace;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.score.Scorer;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.simulator.Household;

class LiveEventStreamTest {
    private static final Settings SETTINGS = Settings.defaults();

    private final List<Event> given = new ArrayList<>();
    private final LiveEventStream stream = new LiveEventStream(SETTINGS, given::add);

    /** Feeds a signal in chunks, and gives the longest time from an event's end to its being given, in seconds. */
    private double feed(Signal signal, int chunk) {
        long longest = 0;
        for (int from = 0; from < signal.size(); from += chunk) {
            int to = Math.min(signal.size(), from + chunk);
            int before = given.size();
            stream.accept(Cuts.part(signal, from, to));
            if (given.size() > before) {
                longest = Math.max(
                        longest, signal.timeMicros(to - 1) - given.get(before).endMicros());
            }
        }
        return (double) longest / Signal.MICROS_PER_SECOND;
    }

    @Test
    void eventsComeWithinSixMinutesAndNearlyAsFromTheWholeRecording() {
        double[] watts = Household.seeded(5).withElectronics(2).days(1).watts();
        Signal evening = Cuts.part(Signal.regular(Cuts.DAY / 4, Trace.micros(1), watts, null), 43_200, 79_200);
        assertThat(feed(evening, 20)).isBetween(240.0, 360.0);
        stream.flush();
        List<Event> batch = new Pipeline(SETTINGS).detect(evening, Work.quiet()).events();
        assertThat(batch).hasSizeGreaterThan(40);
        assertThat(new Scorer(SETTINGS)
                        .f1Mod(
                                evening,
                                given.stream().map(Event::interval).toList(),
                                batch.stream().map(Event::interval).toList())
                        .f1())
                .isGreaterThan(0.96);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 59, 200, 300})
    void slowMeterKeepsTheSixMinutes(int seconds) {
        double[] watts = Trace.at(100).hold(100).pulse(2000, 50).hold(100).watts();
        assertThat(feed(Signal.regular(0, Trace.micros(seconds), watts, null), 1))
                .isLessThanOrEqualTo(360);
        assertThat(given).extracting(Event::deltaP).containsExactly(2000.0, -2000.0);
    }

    @Test
    void flushGivesWhatWaitsAndNothingIsGivenTwice() {
        Signal kettle = Trace.at(100).hold(600).pulse(2000, 100).hold(600).signal();
        stream.accept(Cuts.part(kettle, 0, 650));
        assertThat(given).isEmpty();
        stream.flush();
        assertThat(Trace.spans(given)).containsExactly("600-601");
        stream.accept(Cuts.part(kettle, 650, kettle.size()));
        stream.flush();
        assertThat(Trace.spans(given)).containsExactly("600-601", "700-701");
    }

    @Test
    void eventBeforeALongSilenceIsGivenWithTheNextSample() {
        stream.accept(Trace.at(100).hold(600).step(2000).hold(50).signal());
        stream.accept(Signal.regular(3 * Cuts.DAY, Trace.micros(1), new double[] {100}, null));
        assertThat(Trace.spans(given)).containsExactly("600-601");
    }

    @Test
    void oneLargeChunkGivesTheEventsOfTheWholeRecording() {
        Signal signal = Cuts.household(7, 3);
        stream.accept(signal);
        stream.flush();
        assertThat(given)
                .isNotEmpty()
                .isEqualTo(new Pipeline(SETTINGS).detect(signal, Work.quiet()).events());
    }
}
