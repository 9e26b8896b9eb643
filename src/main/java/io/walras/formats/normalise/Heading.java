package io.walras.formats.normalise;

import io.walras.tables.Column;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a header cell says. "Yield 2030 (t/ha)" is the column {@code yield}, in t/ha, when the year is 2030.
 *
 * @param column null when it is not known, or when the heading gives only a time
 * @param when a value for some of year, season and period
 */
record Heading(String text, @Nullable Column column, String unit, Map<String, String> when) {
    static Heading of(String text, @Nullable Column column) {
        return new Heading(text, column, "", Map.of());
    }

    /** The name that the layer has for it. */
    String title() {
        return column == null ? text : column.name();
    }

    boolean holdsNumbers() {
        return column != null && column.isNumber();
    }

    boolean isSpread() {
        return !when.isEmpty();
    }
}
