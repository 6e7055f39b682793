package org.loadevents.charts;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** The PNG picture: a panel for each meter under one another, with a heading and a legend. */
final class Picture {
    static final int USUAL_WIDTH = 1600;

    private static final int MOST_METERS = 8;
    private static final int HEADING_HEIGHT = 38;
    private static final int LEGEND_HEIGHT = 30;
    /** What a panel needs for its caption and its time axis. */
    private static final int PANEL_FRAME = 80;

    private static final int LOWEST_PLOT = 70;

    private final String title;
    private final List<ChartedMeter> meters;
    private final TimeRange range;

    Picture(String title, List<ChartedMeter> meters, TimeRange range) {
        this.title = title;
        this.meters = meters;
        this.range = range;
    }

    static int usualHeight(int meters) {
        return Math.max(640, HEADING_HEIGHT + LEGEND_HEIGHT + 330 * Math.min(meters, MOST_METERS));
    }

    byte[] png(int width, int height) {
        requireFonts();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        draw(graphics, width, height);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Java reports missing fonts or graphics libraries as errors of several kinds, at their first use. */
    private static void requireFonts() {
        try {
            new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().dispose();
            Theme.TEXT.getStringBounds("W", new FontRenderContext(null, true, false));
        } catch (AWTError e) {
            throw new ChartException(
                    "The picture cannot be drawn, because Java cannot reach the display."
                            + " Start Java with -Djava.awt.headless=true, which needs none.",
                    e);
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new ChartException(
                    "The picture cannot be drawn, because Java finds no fonts on this machine. Install some (on Debian"
                            + " or Ubuntu: apt install fontconfig fonts-dejavu-core libharfbuzz0b). The HTML report"
                            + " needs none.",
                    e);
        }
    }

    /** Each meter is a chart of its own, because each has its own clock and may cover another time. */
    private void draw(Graphics2D graphics, int width, int height) {
        int room = height - HEADING_HEIGHT - LEGEND_HEIGHT;
        List<Panel> panels = panels(width, room);
        int top = 0;
        for (int i = 0; i < panels.size(); i++) {
            JFreeChart chart =
                    new JFreeChart(null, null, panels.get(i).plot(room / panels.size() - PANEL_FRAME), false);
            chart.getRenderingHints()
                    .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            chart.setBackgroundPaint(Color.WHITE);
            chart.setPadding(new RectangleInsets(i == 0 ? 12 : 0, 8, 4, 28));
            chart.addSubtitle(Theme.caption(panels.get(i).caption()));
            int bottom = HEADING_HEIGHT + room * (i + 1) / panels.size();
            if (i == 0) {
                chart.setTitle(Theme.heading(heading(panels.size())));
            }
            if (i == panels.size() - 1) {
                chart.addLegend(legend(panels));
                bottom = height;
            }
            chart.draw(graphics, new Rectangle(0, top, width, bottom - top));
            top = bottom;
        }
    }

    /** The first meters, as many as stay readable. */
    private List<Panel> panels(int width, int room) {
        List<Panel> panels = meters.stream()
                .limit(MOST_METERS)
                .map(meter -> new Panel(meter, range.of(meter), width))
                .toList();
        int lanes = panels.stream().mapToInt(Panel::lanesHeight).max().orElseThrow();
        int fitting = Math.max(1, room / (PANEL_FRAME + LOWEST_PLOT + lanes));
        return panels.subList(0, Math.min(panels.size(), fitting));
    }

    private String heading(int shown) {
        return Theme.shortened(title)
                + (shown < meters.size()
                        ? String.format(Locale.US, " (first %d of %,d meters)", shown, meters.size())
                        : "");
    }

    private static LegendTitle legend(List<Panel> panels) {
        LegendItemCollection items = new LegendItemCollection();
        panels.stream()
                .flatMap(panel -> panel.inks().stream())
                .distinct()
                .sorted()
                .forEach(ink -> items.add(legendItem(ink)));
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setItemFont(Theme.TEXT);
        legend.setItemPaint(Ink.TEXT.color());
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 18));
        return legend;
    }

    private static LegendItem legendItem(Ink ink) {
        String label =
                switch (ink) {
                    case STEP, LONG, TRUTH, MISSED -> ink.label() + " event";
                    default -> ink.label();
                };
        return switch (ink) {
            case POWER, STEP, LONG ->
                new LegendItem(
                        label, null, null, null, new Line2D.Double(-8, 0, 8, 0), new BasicStroke(3), ink.color());
            case FLUCTUATION, GAP ->
                new LegendItem(label, null, null, null, new Rectangle2D.Double(-8, -6, 16, 12), ink.color());
            default -> new LegendItem(label, null, null, null, new Rectangle2D.Double(-2, -6, 4, 12), ink.color());
        };
    }
}
