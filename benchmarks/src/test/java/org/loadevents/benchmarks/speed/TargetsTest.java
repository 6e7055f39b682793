package org.loadevents.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TargetsTest {
    private final Targets targets = new Targets("By the clock.");

    @Test
    void ratioAboveItsTargetIsAMiss() {
        targets.atMost(4, "near", 10, 2.5);
        targets.atMost(4, "far", 0.0101, 0.0025);

        assertThat(targets.toString())
                .contains(
                        "| near | 10 s | 2.5 s | 4.00 times as long | at most 4 | yes |",
                        "| far | 10.1 ms | 2.5 ms | 4.04 times as long | at most 4 | **no** |");
    }

    @Test
    void speedUpCountsOnlyWithTheSameEvents() {
        targets.faster(1.6, "same", 1, 2, true);
        targets.faster(1.6, "other", 1, 2, false);
        targets.faster(1.6, "slow", 2, 3, true);

        assertThat(targets.toString())
                .contains(
                        "2.00 times as fast, same events | at least 1.6 | yes |",
                        "2.00 times as fast, other events | at least 1.6 | **no** |",
                        "1.50 times as fast, same events | at least 1.6 | **no** |");
    }

    @Test
    void yearInTenSecondsIs360MeterYearsAnHour() {
        Capacity capacity = new Capacity();
        capacity.add("work", 10);

        assertThat(capacity.toString()).contains("| work | 360 | 2,900 | 260,000 |");
    }
}
