package io.walras.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers to and from the text of cells. */
public final class Numbers {
    /** The most characters that {@link #format} gives. */
    public static final int LONGEST_TEXT = 24;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");
    private static final int DIGITS = 10;
    private static final double[] POWERS_OF_TEN =
            IntStream.rangeClosed(0, 18).mapToDouble(n -> Math.pow(10, n)).toArray();

    private Numbers() {}

    /** Reads a number with a decimal point, a percentage, {@code inf}, {@code none} or π; NaN for anything else. */
    public static double parse(String text) {
        double plain = parseShort(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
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

    /** Likewise, but a number so large that it stands for no limit is infinite. */
    static double parseUnlimited(String text) {
        double number = parse(text);
        return number >= Type.Range.HUGE ? Double.POSITIVE_INFINITY : number;
    }

    /** Up to 15 digits with at most a point, as nearly all cells are: one division then rounds correctly. Else NaN. */
    private static double parseShort(String text) {
        int point = text.indexOf('.');
        int count = text.length() - (point < 0 ? 0 : 1);
        if (count == 0 || count > 15) {
            return Double.NaN;
        }
        long digits = 0;
        for (int k = 0; k < text.length(); k++) {
            char digit = text.charAt(k);
            if (digit >= '0' && digit <= '9') {
                digits = 10 * digits + (digit - '0');
            } else if (k != point) {
                return Double.NaN;
            }
        }
        return digits / POWERS_OF_TEN[point < 0 ? 0 : count - point];
    }

    /** Ten significant digits, which is all that a solve can vouch for; blank for NaN. */
    public static String format(double value) {
        byte[] text = new byte[LONGEST_TEXT];
        return new String(text, 0, format(value, text, 0), StandardCharsets.US_ASCII);
    }

    /** Puts that text into a buffer, and returns where it ends. Results run to millions of numbers. */
    public static int format(double value, byte[] buffer, int start) {
        double size = Math.abs(value);
        if (size != 0 && !(size >= 1e-6 && size < 1e10)) {
            byte[] text = round(value, DIGITS).getBytes(StandardCharsets.US_ASCII);
            System.arraycopy(text, 0, buffer, start, text.length);
            return start + text.length;
        }
        int decimals = 0;
        while (size != Math.rint(size) && size * POWERS_OF_TEN[decimals] < POWERS_OF_TEN[DIGITS - 1]) {
            decimals++;
        }
        long digits = Math.abs(Math.round(value * POWERS_OF_TEN[decimals]));
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        int count = decimals + 1;
        while (digits >= POWERS_OF_TEN[count]) {
            count++;
        }
        int end = start + (value < 0 ? 1 : 0) + count + (decimals > 0 ? 1 : 0);
        buffer[start] = '-';
        for (int k = 0, at = end; k < count; k++, digits /= 10) {
            if (k == decimals && k > 0) {
                buffer[--at] = '.';
            }
            buffer[--at] = (byte) ('0' + digits % 10);
        }
        return end;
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
