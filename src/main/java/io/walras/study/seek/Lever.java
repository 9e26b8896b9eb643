package io.walras.study.seek;

import io.walras.tables.Numbers;

/** An address whose cells all take one value, from low to high. */
public record Lever(String address, double low, double high) {

    /** The value at a share of the way up, rounded as a variant holds it. */
    double at(double share) {
        return Numbers.parse(Numbers.format(share >= 1 ? high : low + share * (high - low)));
    }

    /** The share of the way up that is nearest to a value; half for NaN. */
    double shareOf(double value) {
        return Double.isNaN(value) ? 0.5 : Math.max(0, Math.min(1, (value - low) / (high - low)));
    }
}
