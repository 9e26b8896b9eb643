package io.walras.ui.run.common;

import io.walras.analysis.Digits;

/** Sums that are read together, all in one power of 1,000 and with the same decimals. */
public record Magnitude(String unit, double divisor, int decimals) {
    /** For sums up to this size. */
    public static Magnitude upTo(double size, String currency) {
        int thousands = Double.isFinite(size) ? Digits.thousands(size) : 0;
        double divisor = Math.pow(1000, thousands);
        return new Magnitude(
                (Digits.magnitude(thousands) + " " + currency).strip(), divisor, Digits.decimals(size / divisor));
    }

    /** One digit more, where four would hide the small sums beside the large. */
    public Magnitude finer() {
        return new Magnitude(unit, divisor, decimals == 0 ? 0 : decimals + 1);
    }

    public String format(double sum) {
        return Digits.fixed(sum / divisor, decimals);
    }
}
