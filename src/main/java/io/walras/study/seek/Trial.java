package io.walras.study.seek;

import org.hipparchus.linear.RealVector;

/**
 * The formula at one point of the unit box, in which each lever goes from 0 to 1.
 *
 * @param value NaN where there is no equilibrium, or the formula is blank
 */
record Trial(RealVector point, double value, RealVector gradient) {
    /** The share of a value that the solver's tolerance leaves in doubt. */
    private static final double NOISE = 1e-9;

    boolean hasValue() {
        return !Double.isNaN(value);
    }

    Trial withValue(double other) {
        return new Trial(point, other, gradient);
    }

    /** Whether two solves of one point gave the same value, or both none. */
    boolean agreesWith(Trial other) {
        return hasValue() ? Math.abs(value - other.value) <= 100 * noise() : !other.hasValue();
    }

    double noise() {
        return NOISE * Math.max(1, Math.abs(value));
    }
}
