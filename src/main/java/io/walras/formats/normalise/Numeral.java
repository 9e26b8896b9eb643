package io.walras.formats.normalise;

import io.walras.formats.input.Grid;
import io.walras.tables.Money;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people write it, in each of its readings. 1,234 has two; 1,5 and 1,234.5 have one.
 *
 * @param withPoint the plain number if the decimal mark is a point; blank if it cannot be
 * @param withComma the plain number if the decimal mark is a comma; blank if it cannot be
 */
public record Numeral(String withPoint, String withComma) {
    private static final int LONGEST = 60;
    private static final Pattern POINT = pattern("\\.", ",");
    private static final Pattern COMMA = pattern(",", "\\.");

    /** Thousands go in threes, or in India's twos before the last three, parted by one mark throughout. */
    private static Pattern pattern(String mark, String otherMark) {
        String grouped =
                "[1-9]\\d{0,2}(?<gap>[ '’]|" + otherMark + ")(?:(?:\\d{3}\\k<gap>)*|(?:\\d{2}\\k<gap>)*)\\d{3}";
        return Pattern.compile("(?<sign>[+-]?)(?=" + mark + "?\\d)(?<whole>" + grouped + "(?![eE])|\\d*)(?<fraction>"
                + mark + "\\d*)?(?<tail>([eE][+-]?\\d{1,3})? ?%?)");
    }

    public static Optional<Numeral> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Money money = Money.parse(text).orElse(null);
        return money == null ? parseBare(text) : parseBare(money.amount()).map(bare -> bare.withSignOf(money));
    }

    /** The sign stays, for the checks to hold against the scenario's currency. */
    private Numeral withSignOf(Money money) {
        return new Numeral(
                withPoint.isEmpty() ? "" : money.with(withPoint), withComma.isEmpty() ? "" : money.with(withComma));
    }

    private static Optional<Numeral> parseBare(String text) {
        String ascii = Grid.isAscii(text) ? text : plainForms(text);
        Numeral numeral = new Numeral(read(POINT, ascii), read(COMMA, ascii));
        return numeral.withPoint.isEmpty() && numeral.withComma.isEmpty() ? Optional.empty() : Optional.of(numeral);
    }

    /** Full-width digits, thin spaces and the typographer's minus; not superscripts, as 10² is not 102. */
    private static String plainForms(String text) {
        boolean superscript = text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER);
        return superscript
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
    }

    private static String read(Pattern pattern, String text) {
        Matcher parts = pattern.matcher(text);
        if (!parts.matches()) {
            return "";
        }
        String gap = parts.group("gap");
        String fraction = parts.group("fraction");
        return parts.group("sign")
                + (gap == null ? parts.group("whole") : parts.group("whole").replace(gap, ""))
                + (fraction == null ? "" : "." + fraction.substring(1))
                + parts.group("tail").replace(" ", "");
    }

    public boolean hasTwoReadings() {
        return !withPoint.isEmpty() && !withComma.isEmpty() && !withPoint.equals(withComma);
    }

    /** Of one with two readings: whether it is like 1.234 rather than 1,234. */
    boolean showsPoint() {
        return withPoint.contains(".");
    }

    /** The reading, when there are not two. */
    public String plain() {
        return withPoint.isEmpty() ? withComma : withPoint;
    }
}
