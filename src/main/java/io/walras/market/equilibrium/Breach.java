package io.walras.market.equilibrium;

import java.util.Locale;

/**
 * The condition of equilibrium that an answer misses most.
 *
 * @param size relative to the terms of that condition
 * @param where for example "market for teff at Adama in 2030"
 * @param fault for example "does not clear"
 */
public record Breach(double size, String where, String fault) {
    /** Above this an answer is not called solved. */
    public static final double TOLERANCE = 1e-6;

    public static final Breach NONE = new Breach(0, "", "");

    public String describe() {
        return size == 0
                ? "Every condition holds exactly."
                : String.format(
                        Locale.ROOT,
                        "The worst breach is a relative %.1e, in the %s%s.",
                        size,
                        where,
                        isTolerable() ? "" : ", which " + fault);
    }

    public boolean isTolerable() {
        return size <= TOLERANCE;
    }
}
