package io.walras.tables;

import io.walras.tables.Type.Range;
import java.util.Optional;
import java.util.Set;

/** Doubts a number that is in range, but is hardly what was meant. */
final class Plausibility {
    /** The units of shares and rates, which a percent sign suits. */
    private static final Set<String> OF_SHARES = Set.of("", "1/h", "a year");

    private Plausibility() {}

    /** Whether no number in this column needs a second look, unless it has a percent sign. */
    static boolean trustsAnySize(Column column) {
        return !(column.type() instanceof Range range) || Double.isInfinite(range.percentFrom());
    }

    static Optional<String> doubt(Column column, String text) {
        if (!(column.type() instanceof Range range)) {
            return Optional.empty();
        }
        if (text.endsWith("%")) {
            return OF_SHARES.contains(column.unit())
                    ? Optional.empty()
                    : Optional.of(Names.quote(text) + " is read as " + Numbers.format(Numbers.parse(text)) + ", as "
                            + column.name() + " is an amount in "
                            + column.unit().replace("/", " per ")
                            + " and not a share. Enter the amount, with no percent sign.");
        }
        double number = trustsAnySize(column) ? Double.NaN : Numbers.parse(text);
        // A limit far beyond any percentage stands for none.
        return !(range.limit() && number > 100) && Math.abs(number) >= range.percentFrom()
                ? Optional.of(column.name() + " is a share, so " + text + " means " + Numbers.format(100 * number)
                        + "%. For " + text + "%, enter " + Numbers.format(number / 100) + " or " + text + "%.")
                : Optional.empty();
    }
}
