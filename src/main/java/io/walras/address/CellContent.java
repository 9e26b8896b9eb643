package io.walras.address;

import io.walras.tables.Numbers;
import java.util.Optional;

/**
 * What a number cell holds.
 *
 * @param series the series that it names, or blank
 * @param number the number itself, or the factor on the series; NaN for a blank with no default
 */
record CellContent(String series, double number) {

    static CellContent of(double number) {
        return new CellContent("", number);
    }

    static CellContent parse(String text) {
        double number = Numbers.parse(text);
        return Double.isNaN(number) && !text.isEmpty() ? new CellContent(text, 1) : of(number);
    }

    boolean namesSeries() {
        return !series.isEmpty();
    }

    Optional<CellContent> times(double factor) {
        return number == 0 || !Double.isFinite(number)
                ? Optional.empty()
                : Optional.of(new CellContent(series, number * factor));
    }
}
