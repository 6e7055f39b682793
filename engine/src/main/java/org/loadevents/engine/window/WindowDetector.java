package org.loadevents.engine.window;

import java.util.ArrayList;
import java.util.List;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.signal.Threshold;
import org.loadevents.engine.work.Work;

/** Stage II: looks at the power between the step-like events through windows of several lengths. */
public final class WindowDetector {
    private static final int PIECE = 2048;
    private static final int SAMPLES_A_TASK = 1 << 16;

    private final List<Double> windowSeconds;
    private final double significance;

    public WindowDetector(Settings settings) {
        this.windowSeconds = settings.get(Settings.WINDOWS).stream().sorted().toList();
        this.significance = settings.get(Settings.SIGNIFICANCE);
    }

    /** The given edges together with what every window saw, in time order. */
    public List<Event> detect(Signal signal, Threshold threshold, List<Event> edges, Work work) {
        List<Window> windows = windowsFor(signal);
        List<Event> steps =
                edges.stream().filter(edge -> edge.kind() == Event.Kind.STEP).toList();
        List<List<Segment>> batches = batched(Segment.between(signal, steps));
        List<Event> candidates = work.flatMap(
                batches.size(), (batch, share) -> scan(signal, threshold, windows, batches.get(batch), share));
        candidates.addAll(edges);
        candidates.sort(Event.IN_TIME_ORDER);
        return candidates;
    }

    /** The t-test needs two samples a window. Of lengths that come to the same samples, the first stands for all. */
    private List<Window> windowsFor(Signal signal) {
        List<Window> windows = new ArrayList<>();
        int previous = 0;
        for (double seconds : windowSeconds) {
            int width = Math.max(2, signal.samples(seconds));
            if (width > previous) {
                windows.add(Window.of(seconds, width, significance));
                previous = width;
            }
        }
        return windows;
    }

    private static List<List<Segment>> batched(List<Segment> segments) {
        List<List<Segment>> batches = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < segments.size(); i++) {
            if (i == segments.size() - 1
                    || segments.get(i).last() - segments.get(from).first() >= SAMPLES_A_TASK) {
                batches.add(segments.subList(from, i + 1));
                from = i + 1;
            }
        }
        return batches;
    }

    private static List<Event> scan(
            Signal signal, Threshold threshold, List<Window> windows, List<Segment> segments, Work work) {
        int widest = windows.get(windows.size() - 1).width();
        int piece = Math.max(PIECE, widest);
        WindowSums sums = new WindowSums(piece + 2 * widest);
        List<Event> found = new ArrayList<>();
        for (Segment segment : segments) {
            List<WindowScan> scans = new ArrayList<>();
            for (Window window : windows) {
                if (2 * window.width() <= segment.size()) {
                    scans.add(new WindowScan(signal, threshold, segment, window, found));
                }
            }
            for (int from = segment.first(); from <= segment.last() && !scans.isEmpty(); from += piece) {
                work.checkCancelled();
                sums.load(
                        signal,
                        Math.max(segment.first(), from - widest),
                        Math.min(segment.last() + 1, from + piece + widest));
                for (WindowScan scan : scans) {
                    scan.advance(sums, from, from + piece);
                }
            }
        }
        found.sort(Event.IN_TIME_ORDER);
        return found;
    }
}
