package io.walras.market.world;

/** The one tolerance for shares and probabilities that must sum to 1. */
final class Shares {
    private static final double TOLERANCE = 1e-6;

    private Shares() {}

    /** A hair of slack lets 3 × 0.333333 pass, which misses by the tolerance exactly. */
    static boolean isOne(double sum) {
        return Math.abs(sum - 1) <= TOLERANCE * (1 + 1e-6);
    }
}
