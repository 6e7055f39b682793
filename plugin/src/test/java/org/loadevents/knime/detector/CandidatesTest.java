package org.loadevents.knime.detector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.Detection;
import org.loadevents.engine.Pipeline;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.simulator.Household;

class CandidatesTest {
    /** The selector gives a candidate its motif, and may change its kind. */
    @Test
    void everyChosenCandidateHasThePostProcessorsVerdict() {
        Signal signal = Signal.of(Household.seeded(1).withElectronics(8).days(1).watts());
        Detection detection = new Pipeline(Settings.defaults()).detect(signal, Work.quiet());

        List<Verdict> candidates = LoadEventDetectorNodeFactory.candidatesOf(detection);

        assertThat(detection.chosen()).anyMatch(verdict -> !verdict.isKept());
        assertThat(candidates).hasSizeGreaterThanOrEqualTo(detection.candidates().size()).containsAll(detection.chosen());
    }
}
