package org.loadevents.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.loadevents.engine.Detection;
import org.loadevents.engine.fluctuation.PostProcessing;
import org.openjdk.jmh.annotations.Benchmark;

class StageBenchmarkTest {
    @Test
    void stagesThatAreTimedMakeUpThePipeline() {
        StageBenchmark benchmark = new StageBenchmark();
        benchmark.prepare();

        List<?> byStages = ((PostProcessing) benchmark.postProcessing().get(0)).verdicts();

        assertThat(byStages)
                .isNotEmpty()
                .isEqualTo(((Detection) benchmark.pipeline().get(0)).chosen());
    }

    @Test
    void tableListsEveryBenchmark() {
        assertThat(Stream.of(StageBenchmark.class.getMethods())
                        .filter(method -> method.isAnnotationPresent(Benchmark.class))
                        .map(Method::getName))
                .containsExactlyInAnyOrderElementsOf(StageBenchmark.NAMES);
    }

    @Test
    void floorFindsEveryRiseAndFallAboveTheThreshold() {
        double[] square = IntStream.range(0, 3000).mapToDouble(i -> i % 2 * 100).toArray();

        assertThat(Floor.edges(new double[] {0, 5, 105, 105, 85, 0}, 20)).containsExactly(2, 5);
        assertThat(Floor.edges(square, 20)).hasSize(2999).endsWith(2999);
    }
}
