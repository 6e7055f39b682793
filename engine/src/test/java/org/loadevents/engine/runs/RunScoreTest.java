package org.loadevents.engine.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadevents.engine.runs.Scene.SECOND;

import java.util.List;
import org.junit.jupiter.api.Test;

class RunScoreTest {
    @Test
    void runMatchesOnlyIfBothEndsAreWithinTenSeconds() {
        List<Run> truth = List.of(run("a", 100, 200, 1), run("a", 300, 400, 1), run("a", 500, 600, 1));
        List<Run> found = List.of(run("1", 90, 210, 1), run("1", 311, 400, 1), run("1", 500, 589, 1));

        assertThat(RunScore.of(found, truth).matches().trueCredit()).containsExactly(1.0, 0.0, 0.0);
    }

    @Test
    void trueRunGoesToTheNearestFoundRunAlone() {
        RunScore score =
                RunScore.of(List.of(run("1", 105, 205, 7), run("1", 101, 200, 9)), List.of(run("a", 100, 200, 10)));

        assertThat(score.matches().detectedCredit()).containsExactly(0.0, 1.0);
        assertThat(score.matches().f1()).isEqualTo(2.0 / 3);
        assertThat(score.energies()).containsExactly(new RunScore.Energy("a", 10, 9, 10));
    }

    @Test
    void energyOfAMissedRunCountsAgainstItsAppliance() {
        List<Run> truth = List.of(run("lamp", 0, 50, 5), run("kettle", 100, 200, 60), run("kettle", 300, 400, 20));

        RunScore score = RunScore.of(List.of(run("1", 100, 200, 60)), truth);

        assertThat(score.energies()).extracting(RunScore.Energy::appliance).containsExactly("kettle", "lamp");
        assertThat(score.energies()).extracting(RunScore.Energy::error).containsExactly(-0.25, -1.0);
        assertThat(score.energies().get(0).errorWhereMatched()).isZero();
    }

    private static Run run(String appliance, long start, long end, double energyWh) {
        return new Run(appliance, start * SECOND, end * SECOND, energyWh);
    }
}
