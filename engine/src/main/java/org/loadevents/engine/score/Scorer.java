package org.loadevents.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;

/** Compares detected events with true ones. Either list may be in any order and may overlap itself. */
public final class Scorer {
    private final double fullMatch;
    private final double penalty;

    /** A non-zero cell of the overlap matrix. */
    private record Cell(int detected, int truth, double overlap) {}

    public Scorer(Settings settings) {
        this.fullMatch = settings.get(Settings.FULL_MATCH);
        this.penalty = settings.get(Settings.PENALTY);
    }

    /** F1-mod (equations 9 to 12), for labels that have a start and an end. */
    public Score f1Mod(Signal signal, List<Interval> detected, List<Interval> truth) {
        List<Cell> cells = signal.size() == 0 ? List.of() : cells(signal, detected, truth);
        int[] inRow = new int[detected.size()];
        int[] inColumn = new int[truth.size()];
        for (Cell cell : cells) {
            inRow[cell.detected]++;
            inColumn[cell.truth]++;
        }
        double[] rows = new double[detected.size()];
        double[] columns = new double[truth.size()];
        for (Cell cell : cells) {
            double matched = cell.overlap > fullMatch ? 1 : cell.overlap;
            boolean shared = inRow[cell.detected] + inColumn[cell.truth] > 2;
            double credit = shared ? Math.max(0, matched - penalty) : matched;
            rows[cell.detected] += credit;
            columns[cell.truth] += credit;
        }
        return new Score(capped(rows), capped(columns));
    }

    /**
     * Point F1, for labels that are instants: the largest one-to-one matching in which each label lies within the
     * tolerance of its detected event. A label that has a length is taken at its start.
     */
    public static Score pointF1(List<Interval> detected, List<Interval> truth, double toleranceSeconds) {
        if (!(toleranceSeconds >= 0 && toleranceSeconds <= 1e9)) {
            throw new IllegalArgumentException(
                    "The tolerance must be from 0 to 1000000000 seconds, not " + toleranceSeconds + ".");
        }
        long tolerance = Math.round(toleranceSeconds * Signal.MICROS_PER_SECOND);
        double[] rows = new double[detected.size()];
        double[] columns = new double[truth.size()];
        int[] byStart = byStart(detected);
        // Giving each label the event in reach that ends first leaves the most for later labels.
        PriorityQueue<Integer> inReach = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(d -> detected.get(d).endMicros())
                        .thenComparingInt(d -> d));
        int next = 0;
        for (int label : byStart(truth)) {
            long instant = truth.get(label).startMicros();
            while (next < byStart.length && detected.get(byStart[next]).startMicros() - tolerance <= instant) {
                inReach.add(byStart[next++]);
            }
            while (!inReach.isEmpty() && columns[label] == 0) {
                int event = inReach.remove();
                if (detected.get(event).endMicros() + tolerance >= instant) {
                    rows[event] = 1;
                    columns[label] = 1;
                }
            }
        }
        return new Score(capped(rows), capped(columns));
    }

    /** One sweep through time finds the overlapping pairs, so the matrix is never built. */
    private static List<Cell> cells(Signal signal, List<Interval> detected, List<Interval> truth) {
        List<Cell> cells = new ArrayList<>();
        int[] byStart = byStart(truth);
        List<Integer> open = new ArrayList<>();
        int next = 0;
        for (int d : byStart(detected)) {
            Interval event = detected.get(d);
            while (next < byStart.length && truth.get(byStart[next]).startMicros() < event.endMicros()) {
                open.add(byStart[next++]);
            }
            open.removeIf(t -> truth.get(t).endMicros() <= event.startMicros());
            for (int t : open) {
                double overlap = overlap(signal, event, truth.get(t));
                if (overlap > 0) {
                    cells.add(new Cell(d, t, overlap));
                }
            }
        }
        return cells;
    }

    /** Equation 9: the movement that two events share, over the larger of their own movements. */
    private static double overlap(Signal signal, Interval a, Interval b) {
        double shared =
                movement(signal, Math.max(a.startMicros(), b.startMicros()), Math.min(a.endMicros(), b.endMicros()));
        if (shared == 0) {
            return 0;
        }
        return shared
                / Math.max(
                        movement(signal, a.startMicros(), a.endMicros()),
                        movement(signal, b.startMicros(), b.endMicros()));
    }

    /** The sum of the absolute changes between the samples nearest to two times. */
    private static double movement(Signal signal, long startMicros, long endMicros) {
        int first = signal.indexAt(startMicros);
        int last = signal.indexAt(endMicros);
        double sum = 0;
        for (int i = first; i < last; i++) {
            sum += Math.abs(signal.p(i + 1) - signal.p(i));
        }
        return sum;
    }

    private static int[] byStart(List<Interval> intervals) {
        return IntStream.range(0, intervals.size())
                .boxed()
                .sorted(Comparator.comparingLong(i -> intervals.get(i).startMicros()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static List<Double> capped(double[] totals) {
        return Arrays.stream(totals).map(total -> Math.min(1, total)).boxed().toList();
    }
}
