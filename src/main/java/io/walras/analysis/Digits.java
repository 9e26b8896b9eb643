package io.walras.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers as people read them: rounded to what matters, with a true minus sign, and a dash for a blank. */
public final class Digits {
    public static final String BLANK = "–";

    private static final int SIGNIFICANT = 4;
    private static final int MOST_DECIMALS = 9;
    private static final List<String> MAGNITUDES = List.of("", " thousand", " million", " billion", " trillion");

    private Digits() {}

    /** Four significant digits, or all that stand before the point: 0.01235, 12.5, 1,234,568. */
    public static String of(double value) {
        String fixed = fixed(value, decimals(value));
        return fixed.contains(".") ? fixed.replaceFirst("\\.?0+$", "") : fixed;
    }

    /** The decimals that show four digits of a number of this size. Numbers that are read together should share them. */
    public static int decimals(double size) {
        if (size == 0 || !Double.isFinite(size)) {
            return 0;
        }
        int beforePoint = (int) Math.floor(Math.log10(Math.abs(size)) + 1e-9) + 1;
        return Math.max(0, Math.min(MOST_DECIMALS, SIGNIFICANT - beforePoint));
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? BLANK : value > 0 ? "∞" : "−∞";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        return String.format(Locale.ROOT, "%,." + decimals + "f", rounded).replace('-', '−');
    }

    /** For a headline: 141.4 billion. Below a million, as {@link #of}. */
    public static String compact(double value) {
        if (!Double.isFinite(value)) {
            return of(value);
        }
        int thousands = thousands(value);
        return of(value / Math.pow(1000, thousands)) + magnitude(thousands);
    }

    /** The power of 1,000 in which to count numbers of this size; 0 below a million. */
    public static int thousands(double size) {
        double rounded = Math.abs(new BigDecimal(size, new MathContext(SIGNIFICANT)).doubleValue());
        return rounded < 1e6 ? 0 : Math.min(MAGNITUDES.size() - 1, (int) Math.log10(rounded) / 3);
    }

    /** The word for a power of 1,000, after a space: " billion" for 3. */
    public static String magnitude(int thousands) {
        return MAGNITUDES.get(thousands);
    }

    /** A share as 12.3%. */
    public static String percent(double share) {
        return Double.isFinite(share) ? fixed(100 * share, Math.abs(share) < 0.01 && share != 0 ? 2 : 1) + "%" : BLANK;
    }

    /** Puts a plus before a formatted number that is above zero, to show it as a change. */
    public static String signed(String number) {
        boolean positive = !number.startsWith("−") && number.chars().anyMatch(c -> c >= '1' && c <= '9');
        return positive ? "+" + number : number;
    }
}
