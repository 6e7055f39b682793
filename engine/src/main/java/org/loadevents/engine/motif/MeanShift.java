package org.loadevents.engine.motif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Mean-shift clustering with a flat kernel. Points are first pooled in bins of half the bandwidth, and the bins climb
 * in their place, so the cost grows with the spread of the points and not with the square of their number.
 */
final class MeanShift {
    private static final int MOST_MOVES = 30;
    /** More bins than an axis can have at the smallest bandwidth; a prime, so that the bins' numbers hash well. */
    private static final long ALONG_AN_AXIS = 1_000_003;

    private final double bandwidth;
    private final List<Mass> bins;

    /** The result of a clustering. */
    static final class Clusters {
        private final List<Signature> centres;
        private final int[] clusterOfPoint;

        private Clusters(List<Signature> centres, List<Mass> binOfPoint) {
            this.centres = centres;
            this.clusterOfPoint = new int[binOfPoint.size()];
            Arrays.setAll(clusterOfPoint, point -> binOfPoint.get(point).cluster);
        }

        /** The most crowded first. */
        List<Signature> centres() {
            return centres;
        }

        /** The index of a point's centre. */
        int of(int point) {
            return clusterOfPoint[point];
        }
    }

    /** Points summed up. */
    private static final class Mass {
        private double active;
        private double reactive;
        private double range;
        private int weight;
        private Signature centre = new Signature(0, 0, 0);
        private int cluster;

        void add(Signature point, int count) {
            active += point.active() * count;
            reactive += point.reactive() * count;
            range += point.range() * count;
            weight += count;
        }

        Mass settled() {
            centre = new Signature(active / weight, reactive / weight, range / weight);
            return this;
        }
    }

    private record Climb(Mass bin, Mass top) {}

    private MeanShift(double bandwidth, List<Mass> bins) {
        this.bandwidth = bandwidth;
        this.bins = bins;
    }

    static Clusters cluster(List<Signature> points, double bandwidth) {
        Map<Long, Mass> byBin = new HashMap<>();
        List<Mass> bins = new ArrayList<>();
        List<Mass> ofPoint = new ArrayList<>(points.size());
        double perUnit = 2 / bandwidth;
        for (Signature point : points) {
            long bin = Math.round(point.active() * perUnit) * ALONG_AN_AXIS * ALONG_AN_AXIS
                    + Math.round(point.reactive() * perUnit) * ALONG_AN_AXIS
                    + Math.round(point.range() * perUnit);
            Mass mass = byBin.computeIfAbsent(bin, unused -> new Mass());
            if (mass.weight == 0) {
                bins.add(mass);
            }
            mass.add(point, 1);
            ofPoint.add(mass);
        }
        bins.forEach(Mass::settled);
        bins.sort(Comparator.comparingDouble(bin -> bin.centre.active()));
        List<Signature> centres = new MeanShift(bandwidth, bins).centres();
        return new Clusters(centres, ofPoint);
    }

    /** Tops within a bandwidth of a more crowded top belong to its cluster. */
    private List<Signature> centres() {
        List<Climb> climbs = new ArrayList<>();
        bins.forEach(bin -> climbs.add(new Climb(bin, topFrom(bin))));
        climbs.sort(Comparator.comparingInt(climb -> -climb.top.weight));
        List<Signature> centres = new ArrayList<>();
        for (Climb climb : climbs) {
            int cluster = 0;
            while (cluster < centres.size() && !isNear(centres.get(cluster), climb.top.centre)) {
                cluster++;
            }
            if (cluster == centres.size()) {
                centres.add(climb.top.centre);
            }
            climb.bin.cluster = cluster;
        }
        return centres;
    }

    private Mass topFrom(Mass start) {
        Mass here = start;
        for (int move = 0; move < MOST_MOVES; move++) {
            Mass next = around(here.centre);
            if (next.weight == 0) {
                return here;
            }
            if (next.settled().centre.squaredDistanceTo(here.centre) < 1e-4 * bandwidth * bandwidth) {
                return next;
            }
            here = next;
        }
        return here;
    }

    private Mass around(Signature point) {
        int low = 0;
        int high = bins.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (bins.get(middle).centre.active() < point.active() - bandwidth) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Mass near = new Mass();
        for (int i = low; i < bins.size() && bins.get(i).centre.active() <= point.active() + bandwidth; i++) {
            if (isNear(bins.get(i).centre, point)) {
                near.add(bins.get(i).centre, bins.get(i).weight);
            }
        }
        return near;
    }

    private boolean isNear(Signature a, Signature b) {
        return a.squaredDistanceTo(b) <= bandwidth * bandwidth;
    }
}
