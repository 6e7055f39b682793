package org.loadevents.charts;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.signal.Signal;

class PageTest {
    @Test
    void twoWeeksOfHeavyNoiseStayUnderEightMegabytesWithEverySample() throws IOException {
        String html = html(Meters.withoutEvents(Signal.of(Meters.noise(Meters.TWO_WEEKS, 5000))));

        assertThat(html.length()).isLessThan(8_000_000);
        assertThat(firstMeter(html).substring(0, 100)).contains("\"size\":1209600,", "\"bucket\":1,");
    }

    /** The first has few enough samples to be tried whole; the second has not. */
    @ParameterizedTest
    @ValueSource(ints = {190_000, 400_000})
    void recordingThatDoesNotFitIsReducedUntilItDoes(int samples) throws IOException {
        ChartedMeter meter = Meters.withoutEvents(Signal.of(Meters.noise(samples, 5000)));

        String html = new Page("test", List.of(meter), TimeRange.ALL, false).html(400_000);

        assertThat(html.length()).isBetween(250_000, 399_999);
        assertThat(firstMeter(html).substring(0, 100)).doesNotContain("\"bucket\":1,");
    }

    @Test
    void samplesAreKeptToATenthOfAWattAndSmallSignalsFiner() throws IOException {
        assertThat(firstMeter(html(Meters.withoutEvents(Signal.of(2000.04, 2000.26, -5)))))
                .contains("\"decimals\":1,", "\"changes\":[20000,3,-20053]");
        assertThat(firstMeter(html(Meters.withoutEvents(Signal.of(2.004, 2.026)))))
                .contains("\"decimals\":3,", "\"changes\":[2004,22]");
    }

    @Test
    void stepsGiveUpTheirCandidatesWhenThereAreTooMany() {
        Signal signal = Signal.of(new double[1000]);
        List<Event> events = IntStream.range(0, 100)
                .mapToObj(
                        i -> Event.measured(signal, 10 * i, 10 * i + 1, i == 7 ? Event.Kind.LONG : Event.Kind.STEP, 1))
                .toList();
        ChartedMeter meter = ChartedMeter.of(Meters.named("", signal), events)
                .withCandidates(
                        events.stream().map(event -> new Verdict(event, null)).toList());

        assertThat(new MeterData(meter, 400).json().toString())
                .endsWith(
                        "\"explained\":\"long\",\"candidates\":[{\"start\":70,\"end\":71,\"deltaP\":0,\"window\":1}]}");
    }

    @Test
    void pageOfVeryManyMetersSaysHowManyThereAre() {
        String html = Chart.of("test", Collections.nCopies(5000, Meters.kettleAndRamp("m")))
                .html();

        assertThat(html.split("\"packed\":")).hasSize(201);
        assertThat(html).contains("\"meterCount\":5000");
    }

    @Test
    void pageIsAsciiCarriesUplotsLicenceAndIsTheSameOnEveryRun() {
        ChartedMeter meter = Meters.kettleAndRamp("Z\u00e4hler \ud83d\udd0c");

        String html = html(meter);

        assertThat(US_ASCII.newEncoder().canEncode(html)).isTrue();
        assertThat(html)
                .contains("Leon Sorokin", "Permission is hereby granted")
                .isEqualTo(html(meter));
    }

    private static String html(ChartedMeter meter) {
        return Chart.of("test", List.of(meter)).html();
    }

    private static String firstMeter(String html) throws IOException {
        String key = "\"packed\":\"";
        int start = html.indexOf(key) + key.length();
        byte[] packed = Base64.getDecoder().decode(html.substring(start, html.indexOf('"', start)));
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return new String(in.readAllBytes(), US_ASCII);
        }
    }
}
