package org.loadevents.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.loadevents.engine.event.Interval;

/** Spans of time as upright bands. A column of pixels is as dark as it is covered, so that crowds show their density. */
final class Bands extends AbstractXYAnnotation {
    /** Up to this many ticks to a pixel's width, each is drawn bold. */
    private static final double SPARSE = 0.1;

    private final List<Interval> spans;
    private final Clock clock;
    private final Ink ink;
    private final double top;
    private final double height;
    private final double faintest;

    private Bands(List<Interval> spans, Clock clock, Ink ink, double top, double height, double faintest) {
        this.spans = spans;
        this.clock = clock;
        this.ink = ink;
        this.top = top;
        this.height = height;
        this.faintest = faintest;
    }

    /** Bands over the plot's whole height. */
    static Bands shading(List<Interval> spans, Clock clock, Ink ink) {
        return new Bands(spans, clock, ink, 0, 1, 0);
    }

    /** Ticks in one of several lanes, counted from the top. The briefest span still shows. */
    static Bands lane(List<Interval> spans, Clock clock, Ink ink, int lane, int lanes) {
        double faintest = 0.55;
        return new Bands(spans, clock, ink, (lane + 0.18) / lanes, 0.64 / lanes, faintest);
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis domain,
            ValueAxis range,
            int rendererIndex,
            PlotRenderingInfo info) {
        double[] cover = new double[(int) Math.ceil(area.getWidth())];
        double narrowest = height < 1 && spans.size() <= SPARSE * cover.length ? 2 : 0;
        for (Interval span : spans) {
            double left =
                    domain.valueToJava2D(clock.position(span.startMicros()), area, RectangleEdge.BOTTOM) - area.getX();
            double right =
                    domain.valueToJava2D(clock.position(span.endMicros()), area, RectangleEdge.BOTTOM) - area.getX();
            double widening = Math.max(0, narrowest - (right - left)) / 2;
            add(cover, left - widening, right + widening);
        }
        Color color = ink.color();
        for (int x = 0; x < cover.length; x++) {
            if (cover[x] > 0) {
                int alpha = (int) (255 * Math.min(1, cover[x]));
                graphics.setPaint(new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha));
                graphics.fillRect(
                        (int) area.getX() + x, (int) Math.round(area.getY() + top * area.getHeight()), 1, (int)
                                Math.round(height * area.getHeight()));
            }
        }
    }

    private void add(double[] cover, double left, double right) {
        for (int x = (int) Math.max(0, left); x <= right && x < cover.length; x++) {
            cover[x] += Math.max(faintest, Math.min(right, x + 1.0) - Math.max(left, x));
        }
    }
}
