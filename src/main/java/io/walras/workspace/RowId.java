package io.walras.workspace;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names a row of a table for good, whatever is typed into it.
 *
 * @param layer the scenario that holds it: 0 for the root, 1 for its variant and so on
 */
public record RowId(int layer, int number) {
    private static final Pattern TEXT = Pattern.compile("(?:(\\d{1,4})\\.)?(\\d{1,9})");

    /** Reads what {@link #toString()} writes. */
    public static Optional<RowId> parse(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int layer = parts.group(1) == null ? 0 : Integer.parseInt(parts.group(1));
        return Optional.of(new RowId(layer, Integer.parseInt(parts.group(2))));
    }

    /** As the grid shows it: with a plus if a variant added it. */
    public String label() {
        return (layer == 0 ? "" : "+") + number;
    }

    @Override
    public String toString() {
        return layer == 0 ? Integer.toString(number) : layer + "." + number;
    }
}
