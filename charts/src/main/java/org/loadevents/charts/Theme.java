package org.loadevents.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.NumberFormat;
import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;

/** The picture's type, rules and spacing. */
final class Theme {
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    private static final int LONGEST_NAME = 60;

    private Theme() {}

    static TextTitle heading(String text) {
        return title(text, TEXT.deriveFont(Font.BOLD, 18), Ink.TEXT);
    }

    static TextTitle caption(String text) {
        return title(text, TEXT, Ink.MUTED);
    }

    /** A name on one line, so that it cannot crowd out the plot. */
    static String shortened(String name) {
        String line = name.replaceAll("[\\p{Cntrl}\\v]+", " ");
        return line.codePointCount(0, line.length()) <= LONGEST_NAME
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME - 1)) + "\u2026";
    }

    static <T extends ValueAxis> T styled(T axis) {
        axis.setLabelFont(TEXT);
        axis.setLabelPaint(Ink.TEXT.color());
        axis.setTickLabelFont(TEXT.deriveFont(12f));
        axis.setTickLabelPaint(Ink.MUTED.color());
        axis.setTickMarksVisible(false);
        axis.setAxisLineVisible(false);
        return axis;
    }

    static XYPlot styled(XYPlot plot) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Ink.BORDER.color());
        plot.setOutlineStroke(new BasicStroke(1));
        plot.setDomainGridlinePaint(Ink.GRID.color());
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlinePaint(Ink.GRID.color());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setNoDataMessageFont(TEXT);
        plot.setNoDataMessagePaint(Ink.MUTED.color());
        return plot;
    }

    /** Numbers that read the same on every machine, with room between them. */
    static NumberAxis numberAxis(String label, RectangleInsets spacing) {
        NumberAxis axis = styled(new NumberAxis(label));
        NumberFormat format = NumberFormat.getNumberInstance(Locale.US);
        format.setMaximumFractionDigits(6);
        axis.setNumberFormatOverride(format);
        axis.setTickLabelInsets(spacing);
        return axis;
    }

    static SymbolAxis laneAxis(String... labels) {
        SymbolAxis axis = styled(new SymbolAxis(null, labels));
        axis.setTickLabelInsets(new RectangleInsets(0, 4, 0, 6));
        // The same in every panel, so that their time axes line up.
        axis.setFixedDimension(88);
        axis.setGridBandsVisible(false);
        axis.setInverted(true);
        axis.setRange(-0.5, labels.length - 0.5);
        axis.setAutoTickUnitSelection(false);
        return axis;
    }

    private static TextTitle title(String text, Font font, Ink ink) {
        TextTitle title = new TextTitle(text, font);
        title.setPaint(ink.color());
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        title.setPadding(2, 8, 2, 0);
        return title;
    }
}
