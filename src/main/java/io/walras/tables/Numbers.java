package io.walras.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers to and from the text of cells. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");
    private static final int DIGITS = 10;
    private static final double[] POWERS_OF_TEN =
            IntStream.rangeClosed(0, 16).mapToDouble(n -> Math.pow(10, n)).toArray();

    private Numbers() {}

    /** Reads a number with a decimal point, a percentage, {@code inf}, {@code none} or π; NaN for anything else. */
    public static double parse(String text) {
        if (DECIMAL.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        if (text.endsWith("%")) {
            String share = text.substring(0, text.length() - 1).strip();
            return DECIMAL.matcher(share).matches()
                    ? new BigDecimal(share).scaleByPowerOfTen(-2).doubleValue()
                    : Double.NaN;
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "inf", "+inf", "infinity", "∞", "none" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity", "-∞" -> Double.NEGATIVE_INFINITY;
            case "π", "pi" -> Math.PI;
            default -> Double.NaN;
        };
    }

    /** Ten significant digits, which is all that a solve can vouch for; blank for NaN. */
    public static String format(double value) {
        double size = Math.abs(value);
        if (size >= 1e-6 && size < 1e10) {
            // Results run to millions of numbers, and BigDecimal's own rounding of a double is ten times slower.
            int decimals = Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(size)));
            long digits = Math.round(value * POWERS_OF_TEN[decimals]);
            for (; decimals > 0 && digits % 10 == 0; decimals--) {
                digits /= 10;
            }
            return BigDecimal.valueOf(digits, decimals).toPlainString();
        }
        return round(value, DIGITS);
    }

    /** Four significant digits, for a sentence. */
    public static String brief(double value) {
        return round(value, Math.abs(value) >= 1e4 ? (int) Math.min(DIGITS, Math.log10(Math.abs(value)) + 1) : 4);
    }

    private static String round(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        boolean plain = Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15;
        return plain ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
    }
}
