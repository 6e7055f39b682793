package org.loadevents.charts;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.signal.Signal;

/** One meter in the picture: a plot of its power with the events traced on it, and a lane for each sort of event. */
final class Panel {
    /** With at least this many pixels to an event, events are traced boldly and their ends are dotted. */
    private static final int ROOMY_PIXELS = 8;

    private static final int LANE_HEIGHT = 17;

    private final ChartedMeter meter;
    private final Signal signal;
    private final Clock clock;
    private final Interval shown;
    private final int width;
    private final Map<Ink, List<Interval>> lanes = new EnumMap<>(Ink.class);
    private final List<Interval> fluctuation;
    private final List<Interval> gaps;

    Panel(ChartedMeter meter, Interval shown, int width) {
        this.meter = meter;
        this.signal = meter.signal();
        this.clock = meter.clock();
        this.shown = shown;
        this.width = width;
        this.fluctuation = visible(meter.fluctuation());
        this.gaps = visible(Spans.gaps(signal));
        for (Event.Kind kind : Event.Kind.values()) {
            lanes.put(Ink.of(kind), eventsOf(kind));
        }
        Comparison comparison = meter.comparison();
        if (comparison != null) {
            lanes.put(Ink.TRUTH, visible(comparison.truth()));
            lanes.put(Ink.MISSED, visible(comparison.missed()));
            lanes.put(Ink.FALSE_ALARM, visible(comparison.falseAlarms()));
        }
        if (!gaps.isEmpty()) {
            lanes.put(Ink.GAP, gaps);
        }
    }

    int lanesHeight() {
        return lanes.size() * LANE_HEIGHT;
    }

    private int eventCount() {
        return (int) meter.events().stream()
                .filter(event -> Spans.touch(event.interval(), shown))
                .count();
    }

    /** What the legend has to explain. */
    Set<Ink> inks() {
        Set<Ink> inks = EnumSet.of(Ink.POWER);
        inks.addAll(lanes.keySet());
        if (!fluctuation.isEmpty()) {
            inks.add(Ink.FLUCTUATION);
        }
        return inks;
    }

    /** The meter's name, its number of events, its score and the time shown. */
    String caption() {
        int all = meter.events().size();
        boolean isPart = eventCount() < all;
        Comparison comparison = meter.comparison();
        return (meter.name().isEmpty() ? "" : Theme.shortened(meter.name()) + ": ")
                + (isPart ? String.format(Locale.US, "%,d of ", eventCount()) : "")
                + String.format(Locale.US, all == 1 ? "%,d event" : "%,d events", all)
                + (comparison == null ? "" : ", " + comparison.summary() + (isPart ? " overall" : ""))
                + (signal.size() == 0 ? "" : " \u00b7 " + clock.text(shown));
    }

    /** The power over the lanes, which share a height in pixels. */
    XYPlot plot(int height) {
        CombinedDomainXYPlot plot = new CombinedDomainXYPlot(timeAxis());
        plot.setGap(4);
        plot.add(power(), Math.max(1, height - lanesHeight()));
        plot.add(lanes(), lanesHeight());
        return plot;
    }

    private NumberAxis timeAxis() {
        NumberAxis axis = clock.axis().hasDates()
                ? Theme.styled(new ClockAxis(clock, shown))
                : Theme.numberAxis(clock.label(shown), new RectangleInsets(2, 24, 2, 24));
        axis.setRange(clock.position(shown.startMicros()), clock.position(shown.endMicros()));
        axis.setTickLabelsVisible(signal.size() > 0);
        return axis;
    }

    private XYPlot power() {
        boolean roomy = eventCount() * ROOMY_PIXELS <= width;
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.addAnnotation(Bands.shading(fluctuation, clock, Ink.FLUCTUATION), Layer.BACKGROUND);
        lines.addAnnotation(Bands.shading(gaps, clock, Ink.GAP), Layer.BACKGROUND);
        NumberAxis watts = Theme.numberAxis("Power (W)", new RectangleInsets(8, 4, 8, 6));
        XYPlot plot = Theme.styled(new XYPlot(null, null, watts, lines));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        XYSeries power = new XYSeries(Ink.POWER, false);
        if (signal.size() > 0 && Spans.touch(Spans.extent(signal), shown)) {
            trace(power, shown, true);
        }
        draw(plot, 0, lines, power, Ink.POWER, 1.1f);
        if (power.isEmpty()) {
            plot.setNoDataMessage("No samples");
            watts.setTickLabelsVisible(false);
        } else {
            double margin = Math.max(0.05 * (power.getMaxY() - power.getMinY()), 1 + 1e-9 * Math.abs(power.getMaxY()));
            watts.setRange(power.getMinY() - margin, power.getMaxY() + margin);
            drawEvents(plot, roomy);
        }
        return plot;
    }

    private XYPlot lanes() {
        List<String> labels = new ArrayList<>();
        XYPlot plot = Theme.styled(new XYPlot(null, null, null, new XYLineAndShapeRenderer()));
        lanes.forEach((ink, spans) -> {
            Ink ticks = ink == Ink.GAP ? Ink.POWER : ink;
            plot.addAnnotation(Bands.lane(spans, clock, ticks, labels.size(), lanes.size()));
            labels.add(ink.label());
        });
        plot.setRangeAxis(Theme.laneAxis(labels.toArray(String[]::new)));
        plot.setRangeGridlinesVisible(false);
        return plot;
    }

    private void drawEvents(XYPlot plot, boolean roomy) {
        for (Event.Kind kind : Event.Kind.values()) {
            Ink ink = Ink.of(kind);
            XYSeries traces = new XYSeries(ink, false);
            XYSeries ends = new XYSeries(ink, false);
            for (Interval event : eventsOf(kind)) {
                trace(traces, event, false);
                traces.add(clock.position(event.endMicros()), Double.NaN, false);
                add(ends, signal.indexAt(event.startMicros()));
                add(ends, signal.indexAt(event.endMicros()));
            }
            draw(
                    plot,
                    plot.getDatasetCount(),
                    new XYLineAndShapeRenderer(true, false),
                    traces,
                    ink,
                    roomy ? 2.2f : 1.3f);
            if (roomy) {
                XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
                dots.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
                draw(plot, plot.getDatasetCount(), dots, ends, ink, 1);
            }
        }
    }

    private static void draw(
            XYPlot plot, int layer, XYLineAndShapeRenderer renderer, XYSeries series, Ink ink, float thickness) {
        renderer.setSeriesPaint(0, ink.color());
        renderer.setSeriesStroke(0, new BasicStroke(thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        plot.setDataset(layer, new XYSeriesCollection(series));
        plot.setRenderer(layer, renderer);
    }

    /** Adds the visible samples of a span at two buckets to a pixel, with a break in the line at each gap. */
    private void trace(XYSeries series, Interval span, boolean toTheEdges) {
        long start = Math.max(span.startMicros(), shown.startMicros());
        long end = Math.min(span.endMicros(), shown.endMicros());
        int first = signal.indexAt(start);
        int last = signal.indexAt(end);
        if (toTheEdges) {
            first -= first > 0 && signal.timeMicros(first) > start ? 1 : 0;
            last += last < signal.size() - 1 && signal.timeMicros(last) < end ? 1 : 0;
        }
        double share = (double) (end - start) / (shown.endMicros() - shown.startMicros());
        new Outline(signal, first, last + 1, 1 + (int) (2 * width * share))
                .samples()
                .forEach(index -> {
                    if (signal.stretchOf(index).from() == index) {
                        series.add(clock.position(signal.timeMicros(index)), Double.NaN, false);
                    }
                    add(series, index);
                    if (signal.stretchOf(index).size() == 1) {
                        // A line from a lone sample to itself shows as a dot.
                        add(series, index);
                    }
                });
    }

    private void add(XYSeries series, int index) {
        series.add(clock.position(signal.timeMicros(index)), signal.p(index), false);
    }

    private List<Interval> eventsOf(Event.Kind kind) {
        return visible(meter.events().stream()
                .filter(event -> event.kind() == kind)
                .map(Event::interval)
                .toList());
    }

    private List<Interval> visible(List<Interval> spans) {
        return spans.stream().filter(span -> Spans.touch(span, shown)).toList();
    }
}
