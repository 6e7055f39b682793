package org.loadevents.engine.motif;

import org.loadevents.engine.event.Event;

/**
 * The paper's feature vector: change of P, change of Q and range of P. Each is on a signed logarithmic scale, so that
 * one bandwidth serves a lamp and a heater. Step-like events lie apart from the others and never share their motifs.
 */
record Signature(double active, double reactive, double range) {
    /** Below about this size, differences count in watts and not in proportion. */
    private static final double LINEAR_WATTS = 25;
    /** Further than any bandwidth reaches, and than any power lies from zero. */
    private static final double STEPS_APART = 4096;

    static Signature of(Event event) {
        double active = signedLog(event.deltaP() / LINEAR_WATTS);
        // Reactive power near zero is mostly noise, and the more so the larger the load.
        double reactive = Double.isNaN(event.deltaQ())
                ? 0
                : signedLog(event.deltaQ() / (LINEAR_WATTS + Math.abs(event.deltaP()) / 4));
        return new Signature(
                event.kind() == Event.Kind.STEP ? active + STEPS_APART : active,
                reactive,
                signedLog(event.rangeP() / LINEAR_WATTS));
    }

    double squaredDistanceTo(Signature other) {
        double a = active - other.active;
        double q = reactive - other.reactive;
        double r = range - other.range;
        return a * a + q * q + r * r;
    }

    private static double signedLog(double value) {
        return Math.copySign(Math.log(1 + Math.abs(value)), value);
    }
}
