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

    double noise() {
        return NOISE * Math.max(1, Math.abs(value));
    }
}
