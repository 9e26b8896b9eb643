package io.walras.market;

import java.util.Locale;

/**
 * The condition of equilibrium that an answer misses most.
 *
 * @param size relative to the terms of that condition
 */
public record Breach(double size, String where) {
    /** Above this an answer is not called solved. */
    public static final double TOLERANCE = 1e-6;

    public static final Breach NONE = new Breach(0, "");

    public String describe() {
        return size == 0
                ? "Every condition holds exactly."
                : "The worst breach is a relative " + String.format(Locale.ROOT, "%.1e", size) + ", where " + where
                        + ".";
    }

    public boolean isTolerable() {
        return size <= TOLERANCE;
    }
}
