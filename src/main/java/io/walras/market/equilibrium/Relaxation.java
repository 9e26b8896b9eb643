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

    Relaxation(int size) {
        share = new double[size];
        lastError = new double[size];
        Arrays.fill(share, 1);
    }

    double[] next(double[] guess, double[] truth) {
        double[] next = new double[guess.length];
        for (int k = 0; k < next.length; k++) {
            double error = truth[k] - guess[k];
            share[k] = error * lastError[k] < 0 ? share[k] / 2 : Math.min(1, share[k] * RECOVERY);
            lastError[k] = error;
            next[k] = guess[k] + share[k] * error;
        }
        return next;
    }
}
