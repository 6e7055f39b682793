package org.loadevents.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ResultsTest {
    private final Results results = new Results("By the clock.");

    @Test
    void ratioStandsBesideBothTimes() {
        results.ratio("far", 0.0101, 0.0025);

        assertThat(results.toString()).contains("| far | 10.1 ms | 2.5 ms | 4.04 times as long |");
    }

    @Test
    void speedUpSaysWhetherTheEventsAreTheSame() {
        results.speedUp("same", 1, 2, true);
        results.speedUp("other", 2, 3, false);

        assertThat(results.toString())
                .contains("2.00 times as fast, same events", "1.50 times as fast, **other events**");
    }

    @Test
    void yearInTenSecondsIs360MeterYearsAnHour() {
        Capacity capacity = new Capacity();
        capacity.add("work", 10);

        assertThat(capacity.toString()).contains("| work | 360 | 2,900 | 260,000 |");
    }
}
