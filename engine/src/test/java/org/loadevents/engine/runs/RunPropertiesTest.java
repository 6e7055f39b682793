package org.loadevents.engine.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.work.Work;

class RunPropertiesTest {
    private static final int SAMPLES = 3000;

    @Property(tries = 200, seed = "9")
    void anyEventsInAnyOrderGiveOneTableThatAddsUp(@ForAll long seed) {
        Random random = new Random(seed);
        Scene scene = new Scene(SAMPLES);
        for (int i = random.nextInt(30); i > 0; i--) {
            int start = random.nextInt(SAMPLES - 600);
            scene.block(start, start + 2 + random.nextInt(500), random.nextInt(2000) - 200);
        }
        Signal signal = scene.signal();
        List<Event> events = new ArrayList<>(scene.eventsIn(signal));
        for (int i = random.nextInt(10); i > 0; i--) {
            int start = random.nextInt(SAMPLES - 20);
            events.add(Event.measured(signal, start, start + random.nextInt(20), Event.Kind.STEP, 1));
        }

        Consumption found = RunFinder.find(signal, events, Work.quiet());
        Collections.shuffle(events, random);

        assertThat(RunFinder.find(signal, events, Work.onThreads(2))).isEqualTo(found);
        assertThat(found.appliances().stream().mapToDouble(Appliance::energyKwh).sum())
                .isCloseTo(Arrays.stream(scene.watts()).sum() / 3.6e6, within(1e-9));
        assertThat(found.runs()).allMatch(run -> run.energyWh() >= 0);
        assertThat(events).allMatch(event -> found.unpaired().contains(event) || isInARun(event, found));
    }

    @Property(tries = 100, seed = "10")
    void noRunCrossesAGapWhereverItFalls(@ForAll long seed) {
        Random random = new Random(seed);
        Scene scene = new Scene(SAMPLES);
        for (int i = 0; i < 20; i++) {
            int start = random.nextInt(SAMPLES - 600);
            scene.block(start, start + 2 + random.nextInt(500), 30 + random.nextInt(2000));
        }
        int cut = 1 + random.nextInt(SAMPLES - 1);
        long resumes = (cut + 1L + random.nextInt(100)) * Scene.SECOND;
        Signal signal = Signal.withGaps(
                Scene.SECOND, List.of(new Stretch(0, cut, 0), new Stretch(cut, SAMPLES, resumes)), scene.watts(), null);

        assertThat(RunFinder.find(signal, scene.eventsIn(signal), Work.quiet()).runs())
                .isNotEmpty()
                .allMatch(run -> run.endMicros() < cut * Scene.SECOND || run.startMicros() >= resumes);
    }

    private static boolean isInARun(Event event, Consumption found) {
        return found.runs().stream()
                .anyMatch(run -> run.startMicros() <= event.startMicros() && event.endMicros() <= run.endMicros());
    }
}
