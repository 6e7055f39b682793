package org.loadevents.charts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.event.Rejection;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.mdl.ContestedArea;
import org.loadevents.engine.signal.Signal;

/** One meter as the page reads it. The page's {@code data.js} describes the fields. */
final class MeterData {
    /** A candidate takes about as much room as this many samples. */
    private static final int CANDIDATE_COST = 8;

    private final ChartedMeter meter;
    private final Signal signal;
    private final int budget;
    private final List<Interval> missed;

    /** The budget is the number of samples to keep, roughly. */
    MeterData(ChartedMeter meter, int budget) {
        this.meter = meter;
        this.signal = meter.signal();
        this.budget = budget;
        Comparison comparison = meter.comparison();
        this.missed = comparison == null ? List.of() : comparison.missed();
    }

    Json json() {
        List<Event> events = meter.events();
        Comparison comparison = meter.comparison();
        Json json = new Json()
                .object("signal", signal())
                .object("time", meter.clock().json(Spans.extent(signal)))
                .object("machines", meter.machines().json())
                .objects("gaps", Spans.gaps(signal), Json::span)
                .objects("fluctuation", meter.fluctuation(), Json::span)
                .objects("events", indices(events), i -> {
                    Json event = event(events.get(i));
                    if (!meter.rowIds().isEmpty()) {
                        event.text("rowId", meter.rowIds().get(i));
                    }
                    return comparison == null
                            ? event
                            : event.number(
                                    "credit",
                                    comparison.score().detectedCredit().get(i));
                });
        if (comparison != null) {
            json.object("comparison", comparison(comparison));
        }
        List<ContestedArea> contested = meter.contested();
        if (contested != null) {
            json.objects("contested", contested, MeterData::area);
        }
        return withCandidates(json);
    }

    /** Each sample as its difference from the one before, which compresses to about a byte. */
    private Json signal() {
        Outline outline = Outline.detailedAround(signal, explained(event -> true), budget);
        int[] kept = outline.samples().toArray();
        int decimals = decimals(kept);
        double unitsPerWatt = Math.pow(10, decimals);
        long[] delays = new long[kept.length];
        long[] changes = new long[kept.length];
        long expectedMicros = 0;
        long level = 0;
        for (int i = 0; i < kept.length; i++) {
            delays[i] = signal.timeMicros(kept[i]) - expectedMicros;
            expectedMicros += delays[i] + signal.intervalMicros();
            changes[i] = Math.round(signal.p(kept[i]) * unitsPerWatt) - level;
            level += changes[i];
        }
        return new Json()
                .whole("size", signal.size())
                .whole("intervalMicros", signal.intervalMicros())
                .whole("bucket", outline.bucket())
                .whole("decimals", decimals)
                .wholes("delays", delays)
                .wholes("changes", changes);
    }

    /** Tenths of a watt; finer for a signal below 100 W, and coarser only where JavaScript could not count them. */
    private int decimals(int[] samples) {
        double largest = IntStream.of(samples)
                .mapToDouble(index -> Math.abs(signal.p(index)))
                .max()
                .orElse(0);
        int digits = (int) Math.ceil(Math.log10(Math.max(largest, 0.01)));
        return Math.min(Math.max(1, 4 - digits), 15 - digits);
    }

    /** The page shows only the candidates at an event. If they are too many, steps go without: they had no rivals. */
    private Json withCandidates(Json json) {
        List<Verdict> candidates = candidatesAt(explained(event -> true));
        String scope = meter.candidates().isEmpty() ? "none" : "all";
        if (candidates.size() > budget / CANDIDATE_COST) {
            candidates = candidatesAt(explained(event -> event.kind() != Event.Kind.STEP));
            scope = "long";
        }
        return json.text("explained", scope).objects("candidates", candidates, MeterData::candidate);
    }

    /** Some of the events, and the misses with the reach in which a candidate would have found them. */
    private List<Interval> explained(Predicate<Event> wanted) {
        long reach = Comparison.TOLERANCE_SECONDS * Signal.MICROS_PER_SECOND;
        return Stream.concat(
                        meter.events().stream().filter(wanted).map(Event::interval),
                        missed.stream().map(miss -> new Interval(miss.startMicros() - reach, miss.endMicros() + reach)))
                .toList();
    }

    private List<Verdict> candidatesAt(List<Interval> spans) {
        if (signal.size() == 0) {
            return List.of();
        }
        BitSet marked = new BitSet();
        spans.forEach(span -> marked.set(signal.indexAt(span.startMicros()), signal.indexAt(span.endMicros()) + 1));
        Map<Sighting, Verdict> verdicts = new LinkedHashMap<>();
        for (Verdict verdict : meter.candidates()) {
            Event event = verdict.event();
            int next = marked.nextSetBit(signal.indexAt(event.startMicros()));
            if (next >= 0 && next <= signal.indexAt(event.endMicros())) {
                Sighting sighting = new Sighting(event.interval(), event.windowSeconds());
                verdicts.merge(sighting, verdict, (first, second) -> first.isKept() ? second : first);
            }
        }
        List<Verdict> ordered = new ArrayList<>(verdicts.values());
        ordered.sort(Comparator.comparing(Verdict::event, Event.IN_TIME_ORDER));
        return ordered;
    }

    /** What makes two verdicts be about the same candidate. */
    private record Sighting(Interval interval, double windowSeconds) {}

    private static Json event(Event event) {
        Json json = Json.span(event.interval())
                .number("deltaP", event.deltaP())
                .number("deltaQ", event.deltaQ())
                .number("rangeP", event.rangeP())
                .text("kind", event.kind().name().toLowerCase(Locale.ROOT))
                .number("window", event.windowSeconds());
        return event.hasMotif() ? json.whole("motif", event.motif()) : json;
    }

    private static Json candidate(Verdict verdict) {
        Event event = verdict.event();
        Json json =
                Json.span(event.interval()).number("deltaP", event.deltaP()).number("window", event.windowSeconds());
        Rejection rejection = verdict.rejection();
        return rejection == null ? json : json.text("rejection", rejection.explanation());
    }

    private static Json area(ContestedArea area) {
        return Json.span(area.interval())
                .whole("candidates", area.candidates())
                .whole("groups", area.groups())
                .wholes("chosenMotifs", longs(area.chosenMotifs()))
                .number("chosenLength", area.chosenLength())
                .wholes("rivalMotifs", longs(area.rivalMotifs()))
                .number("rivalLength", area.rivalLength())
                .flag("overruled", area.overruled());
    }

    private static Json comparison(Comparison comparison) {
        List<Interval> truth = comparison.truth();
        return new Json()
                .text("measure", comparison.measure())
                .whole("tolerance", Comparison.TOLERANCE_SECONDS)
                .number("f1", comparison.score().f1())
                .number("precision", comparison.score().precision())
                .number("recall", comparison.score().recall())
                .objects(
                        "truth",
                        indices(truth),
                        i -> Json.span(truth.get(i))
                                .number(
                                        "credit",
                                        comparison.score().trueCredit().get(i)));
    }

    private static List<Integer> indices(List<?> list) {
        return IntStream.range(0, list.size()).boxed().toList();
    }

    private static long[] longs(List<Integer> numbers) {
        return numbers.stream().mapToLong(Integer::longValue).toArray();
    }
}
