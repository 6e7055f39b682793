package org.loadevents.engine.runs.pairing;

import java.util.Arrays;
import java.util.List;

/**
 * How probable each pair is, given that a change has at most one partner and may have none. This is belief propagation
 * as used to assign radar echoes to targets: a fall that one rise needs becomes less available to all others.
 */
final class Matching {
    private static final int ROUNDS = 60;

    private Matching() {}

    /**
     * Gives the probability of each pair, in order.
     *
     * @param odds for each pair on its own, how much likelier it is than that both changes are strays
     * @param changes above every change's position
     */
    static double[] probabilities(List<Pair> pairs, double[] odds, int changes) {
        int[] rises = pairs.stream().mapToInt(pair -> pair.rise().position()).toArray();
        int[] falls = pairs.stream().mapToInt(pair -> pair.fall().position()).toArray();
        double[] available = new double[odds.length];
        Arrays.fill(available, 1);
        double[] claims = new double[odds.length];
        double[] totals = new double[changes];
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.fill(totals, 1);
            for (int i = 0; i < odds.length; i++) {
                totals[rises[i]] += odds[i] * available[i];
            }
            for (int i = 0; i < odds.length; i++) {
                claims[i] = odds[i] / (totals[rises[i]] - odds[i] * available[i]);
                totals[falls[i]] += claims[i];
            }
            for (int i = 0; i < odds.length; i++) {
                available[i] = 1 / (totals[falls[i]] - claims[i]);
            }
        }
        Arrays.setAll(claims, i -> claims[i] / totals[falls[i]]);
        return claims;
    }
}
