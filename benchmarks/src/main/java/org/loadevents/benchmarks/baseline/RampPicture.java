package org.loadevents.benchmarks.baseline;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.loadevents.benchmarks.data.Labelled;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.score.Scorer;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.RampShape;

/**
 * Like the paper's figure 11: a column for each shape of ramp, and a row for each detector. A rule picks the ramps, so
 * that the picture favours nobody: each is the first rise of a minute or more in a simulated household.
 */
final class RampPicture {
    private static final int PANEL_WIDTH = 400;
    private static final int PANEL_HEIGHT = 230;
    private static final int DAYS = 4;
    private static final int SHORTEST_SECONDS = 60;
    private static final int MARGIN_SECONDS = 45;
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    private static final Color POWER = new Color(0x7d8896);
    private static final Color TRUE_RAMP = new Color(0xe6f3ec);
    private static final List<Color> EVENTS = List.of(new Color(0x0072b2), new Color(0xe08a00));

    private final RampShape shape;
    private final Signal signal;
    private final Interval ramp;

    private RampPicture(RampShape shape, long seed) {
        Labelled home =
                Labelled.of("", Household.seeded(seed).withRampShapes(shape).days(DAYS));
        this.shape = shape;
        this.signal = home.signal();
        this.ramp = home.intervals().stream()
                .filter(label -> label.durationSeconds() >= SHORTEST_SECONDS && rises(home.signal(), label))
                .findFirst()
                .orElseThrow();
    }

    static byte[] png(long seed, Work work) throws IOException {
        RampShape[] shapes = RampShape.values();
        Detector[] detectors = Detector.values();
        BufferedImage image = new BufferedImage(
                shapes.length * PANEL_WIDTH, detectors.length * PANEL_HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        for (int column = 0; column < shapes.length; column++) {
            RampPicture picture = new RampPicture(shapes[column], seed + column);
            for (int row = 0; row < detectors.length; row++) {
                Rectangle area = new Rectangle(column * PANEL_WIDTH, row * PANEL_HEIGHT, PANEL_WIDTH, PANEL_HEIGHT);
                picture.panel(detectors[row], work).draw(graphics, area);
            }
        }
        graphics.dispose();
        return ChartUtils.encodeAsPNG(image);
    }

    private static boolean rises(Signal signal, Interval span) {
        return signal.p(signal.indexAt(span.endMicros())) > signal.p(signal.indexAt(span.startMicros()));
    }

    private JFreeChart panel(Detector detector, Work work) {
        long margin = MARGIN_SECONDS * Signal.MICROS_PER_SECOND;
        Interval view = new Interval(ramp.startMicros() - margin, ramp.endMicros() + margin);
        List<Interval> events = detector.detect(signal, work).stream()
                .filter(event -> event.endMicros() > view.startMicros() && event.startMicros() < view.endMicros())
                .toList();
        double credit = new Scorer(Settings.defaults())
                .f1Mod(signal, events, List.of(ramp))
                .recall();
        String name = shape.name().toLowerCase(Locale.ROOT).replace("s_", "S-");
        String title = String.format(Locale.ROOT, "%s, %s: credit %.2f", detector.label(), name, credit);
        JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 15), plot(view, events), false);
        chart.setBackgroundPaint(Color.WHITE);
        return chart;
    }

    /** The power in grey, and on it the events in two colours by turns. */
    private XYPlot plot(Interval view, List<Interval> events) {
        List<Interval> lines = new ArrayList<>(List.of(view));
        lines.addAll(events);
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        for (int line = 0; line < lines.size(); line++) {
            XYSeries series = new XYSeries(line);
            int last = signal.indexAt(lines.get(line).endMicros());
            for (int i = signal.indexAt(lines.get(line).startMicros()); i <= last; i++) {
                series.add(
                        (double) (signal.timeMicros(i) - ramp.startMicros()) / Signal.MICROS_PER_SECOND, signal.p(i));
            }
            data.addSeries(series);
            renderer.setSeriesPaint(line, line == 0 ? POWER : EVENTS.get((line - 1) % EVENTS.size()));
            renderer.setSeriesStroke(
                    line, new BasicStroke(line == 0 ? 1.2f : 3.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        }
        NumberAxis time = axis("Seconds");
        time.setRange(-MARGIN_SECONDS, ramp.durationSeconds() + MARGIN_SECONDS);
        XYPlot plot = new XYPlot(data, time, axis("Watts"), renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.addDomainMarker(new IntervalMarker(0, ramp.durationSeconds(), TRUE_RAMP), Layer.BACKGROUND);
        return plot;
    }

    private static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT);
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.US));
        return axis;
    }
}
