package org.loadevents.tables.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.runs.Appliance;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Stretch;
import org.loadevents.engine.stream.EventStream;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.reading.MachinesByPeriod.Period;

class MachinesByPeriodTest {
    private static final int DAY = 8640;
    private static final long INTERVAL = 10_000_000;

    @Test
    void periodsCoverTheRecordingOnceAndEachFindsTheHeater() {
        List<Period> periods = new ArrayList<>();
        MachinesByPeriod machines = new MachinesByPeriod(3 * DAY, Work.quiet(), periods::add);
        EventStream stream = new EventStream(Settings.defaults(), Work.quiet(), machines::add);
        // 2 kW for a quarter of an hour in every six hours is 2 kWh a day.
        double[] watts = IntStream.range(0, DAY)
                .mapToDouble(i -> i % 2160 / 90 == 5 ? 2100 : 100)
                .toArray();

        for (int day = 0; day < 8; day++) {
            Signal chunk = Signal.withGaps(INTERVAL, List.of(new Stretch(0, DAY, INTERVAL * DAY * day)), watts, null);
            machines.add(chunk);
            stream.accept(chunk);
        }
        stream.finish();
        machines.finish();

        assertThat(periods)
                .extracting(period -> period.firstMicros() / INTERVAL / DAY)
                .containsExactly(0L, 3L, 6L);
        assertThat(periods.stream()
                        .map(period -> period.machines().get(0))
                        .mapToDouble(Appliance::energyKwh)
                        .toArray())
                .containsExactly(new double[] {6, 6, 4}, within(0.1));
    }
}
