package org.loadevents.engine.numeric;

/** Student's distribution with three degrees of freedom, whose heavy tails forgive a badly measured value. */
public final class Student {
    private Student() {}

    public static double density(double x, double width) {
        return 2 / (Math.PI * Math.sqrt(3) * width) * nearness(x, width);
    }

    /** The density over that at 0. */
    public static double nearness(double x, double width) {
        double base = 1 + x * x / (3 * width * width);
        return 1 / (base * base);
    }
}
