package io.walras.formats.input;

import java.math.BigDecimal;

/** Writes input numbers in full, unlike results, so that reading them back gives the very same value. */
public final class Decimals {
    private static final int MOST_ZEROS = 15;

    private Decimals() {}

    /** Blank for NaN. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
        }
        return text(BigDecimal.valueOf(value));
    }

    public static String text(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        return Math.abs(bare.precision() - bare.scale()) <= MOST_ZEROS ? bare.toPlainString() : bare.toString();
    }
}
