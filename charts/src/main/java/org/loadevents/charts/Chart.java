package org.loadevents.charts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.time.Time;

/** Meters and their events, drawn as a picture or as a page to explore. Immutable. */
public final class Chart {
    private static final int NARROWEST = 400;
    private static final int LOWEST = 300;
    private static final int LARGEST = 8000;
    private static final int PAGE_BYTES = 8_000_000;

    private final String title;
    private final List<ChartedMeter> meters;
    private final TimeRange range;
    private final boolean machinesFirst;

    private Chart(String title, List<ChartedMeter> meters, TimeRange range, boolean machinesFirst) {
        this.title = title;
        this.meters = meters;
        this.range = range;
        this.machinesFirst = machinesFirst;
    }

    /** A chart of the whole of each meter. With no meter, it says that there are no samples. */
    public static Chart of(String title, List<ChartedMeter> meters) {
        return new Chart(
                title, meters.isEmpty() ? List.of(ChartedMeter.empty()) : List.copyOf(meters), TimeRange.ALL, false);
    }

    /**
     * A copy whose picture shows only a range of time, and whose page opens on it. Null leaves an end open.
     *
     * @throws ChartException if the range is empty or lies outside every meter's recording
     * @throws org.loadevents.tables.message.InputException if a time is of a kind that does not fit the meters'
     */
    public Chart between(@Nullable Time from, @Nullable Time to) {
        TimeRange chosen = new TimeRange(from, to);
        chosen.requireSamples(meters);
        return new Chart(title, meters, chosen, machinesFirst);
    }

    /** A copy whose page opens with the machines, above the power and the events. */
    public Chart withMachinesFirst() {
        return new Chart(title, meters, range, true);
    }

    /**
     * The picture, 1600 pixels wide and as high as its meters need.
     *
     * @throws ChartException if the machine has no fonts
     */
    public byte[] png() {
        return png(Picture.USUAL_WIDTH, Picture.usualHeight(meters.size()));
    }

    /**
     * The picture at a size in pixels, with as many of the meters as fit.
     *
     * @throws ChartException if the size is out of range or the machine has no fonts
     */
    public byte[] png(int width, int height) {
        if (width < NARROWEST || height < LOWEST || width > LARGEST || height > LARGEST) {
            throw new ChartException("A picture cannot be " + width + " by " + height + " pixels. Choose a width from "
                    + NARROWEST + " to " + LARGEST + " and a height from " + LOWEST + " to " + LARGEST + ".");
        }
        return new Picture(title, meters, range).png(width, height);
    }

    /** The page: one self-contained HTML document, in ASCII. */
    public String html() {
        return new Page(title, meters, range, machinesFirst).html(PAGE_BYTES);
    }
}
