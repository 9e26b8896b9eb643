package io.walras.market.equilibrium;

import java.util.Arrays;

/**
 * A slow, sure way to a fixed point v = g(v) where g jumps, as planting does when two crops pay alike. Each number goes
 * its own share of the way to its truth, and that share halves whenever it has overshot.
 */
final class Relaxation {
    private static final double RECOVERY = 1.2;

    private final double[] share;
    private final double[] lastError;
    private final double longest;

    /** @param longest the largest share; above 1, a number that keeps creeping one way is taken past its truth */
    Relaxation(int size, double longest) {
        this.longest = longest;
        share = new double[size];
        lastError = new double[size];
        Arrays.fill(share, 1 / RECOVERY);
    }

    double[] next(Beliefs beliefs, double[] guess, double[] truth) {
        double[] next = new double[guess.length];
        for (int k = 0; k < next.length; k++) {
            double error = truth[k] - guess[k];
            share[k] = error * lastError[k] < 0 ? Math.min(1, share[k] / 2) : Math.min(longest, share[k] * RECOVERY);
            lastError[k] = error;
            next[k] = beliefs.parameter(k).towards(guess[k], truth[k], share[k]);
        }
        return next;
    }
}
