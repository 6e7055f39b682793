package org.loadevents.knime.detector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.stream.EventStream;
import org.loadevents.engine.stream.FinishedDay;
import org.loadevents.engine.work.Work;
import org.loadevents.simulator.Household;

class CandidatesTest {
    /** The selector gives a candidate its motif, and may change its kind. */
    @Test
    void everyChosenCandidateHasThePostProcessorsVerdict() {
        Signal signal = Signal.of(Household.seeded(1).withElectronics(8).days(1).watts());
        List<FinishedDay> days = new ArrayList<>();
        EventStream stream = new EventStream(Settings.defaults(), Work.quiet(), days::add);
        stream.accept(signal);
        stream.finish();
        FinishedDay day = days.get(0);

        List<Verdict> candidates = LoadEventDetectorNodeFactory.candidatesOf(day);

        assertThat(day.postProcessing().verdicts()).anyMatch(verdict -> !verdict.isKept());
        assertThat(candidates)
                .hasSizeGreaterThanOrEqualTo(day.candidates().size())
                .containsAll(day.postProcessing().verdicts());
    }
}
