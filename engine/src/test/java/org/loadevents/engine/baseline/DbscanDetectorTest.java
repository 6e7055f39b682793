package org.loadevents.engine.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.loadevents.engine.Trace.spans;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.Cluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.DBSCANClusterer;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.Trace;
import org.loadevents.engine.work.Work;

class DbscanDetectorTest {
    @Test
    void plateauSeparatesTwoStepsOnlyIfItIsSteadyForLongEnough() {
        assertThat(events(Trace.at(100).hold(100).step(200).hold(5).step(200).hold(100)))
                .containsExactly("100-107");
        assertThat(events(Trace.at(100).hold(100).step(200).hold(20).step(200).hold(100)))
                .containsExactly("100-101", "121-122");
    }

    @Test
    void transitionLongerThanTheWindowIsMissed() {
        assertThat(events(Trace.at(100).hold(700).ramp(2000, 400).hold(700))).hasSize(1);
        assertThat(events(Trace.at(100).hold(700).ramp(3500, 700).hold(700))).isEmpty();
    }

    @Test
    void gentleRampChainsItsTwoLevelsIntoOneCluster() {
        assertThat(events(Trace.at(100).hold(100).ramp(100, 200).hold(100))).isEmpty();
    }

    @Test
    void fluctuationBetweenTwoStaysAtOneLevelIsNoEvent() {
        Trace trace = Trace.at(100).hold(400).plus(i -> i > 100 && i < 300 ? 300 + 200 * Math.sin(i / 5.0) : 0);

        assertThat(events(trace)).isEmpty();
    }

    @Test
    void clustersAreThoseOfCommonsMath() {
        Random random = new Random(21);
        for (int trial = 0; trial < 300; trial++) {
            double[] watts =
                    random.ints(1 + random.nextInt(60), 0, 120).asDoubleStream().toArray();
            int fewest = 2 + random.nextInt(5);
            List<Reading> readings =
                    Arrays.stream(watts).sorted().mapToObj(Reading::new).toList();
            // Commons Math does not count a reading among its own neighbours.
            List<Cluster<Reading>> expected = new DBSCANClusterer<Reading>(5, fewest - 1).cluster(readings);

            PowerClusters clusters = new PowerClusters(watts, 5, fewest);

            for (Reading reading : readings) {
                assertThat(clusters.of(reading.watts)).isEqualTo(indexOf(reading, expected));
            }
        }
    }

    private static int indexOf(Reading reading, List<Cluster<Reading>> clusters) {
        return IntStream.range(0, clusters.size())
                .filter(i -> clusters.get(i).getPoints().contains(reading))
                .findFirst()
                .orElse(PowerClusters.NOISE);
    }

    private static List<String> events(Trace trace) {
        return spans(Baseline.DBSCAN.detect(trace.signal(), Work.quiet()));
    }

    /** Not a record, because Commons Math would take two equal readings for one. */
    private static final class Reading implements Clusterable {
        private final double watts;

        Reading(double watts) {
            this.watts = watts;
        }

        @Override
        public double[] getPoint() {
            return new double[] {watts};
        }
    }
}
