package io.walras.formats.mapping;

import io.walras.formats.input.ImportContext;
import io.walras.formats.normalise.Numeral;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a row's cell must be. Texts match in any case, and numbers by their value. */
public record RowCondition(
        String column,
        List<String> is,
        List<String> not,
        @Nullable Double min,
        @Nullable Double max) {
    public static RowCondition oneOf(String column, List<String> texts) {
        return new RowCondition(column, texts, List.of(), null, null);
    }

    public static RowCondition noneOf(String column, List<String> texts) {
        return new RowCondition(column, List.of(), texts, null, null);
    }

    /** The test of a row, which gives the reason to leave it out, if there is one. */
    Function<Row, Optional<String>> test(SourceCells cells) {
        int index = cells.indexOf(column);
        Map<String, Optional<String>> verdicts = new HashMap<>();
        return row -> verdicts.computeIfAbsent(cells.text(row, index), this::judge)
                .or(() -> {
                    double number = min == null && max == null ? Double.NaN : cells.number(row, index);
                    return (min == null || number >= min) && (max == null || number <= max)
                            ? Optional.empty()
                            : Optional.of("where " + column + " is out of range");
                });
    }

    private Optional<String> judge(String text) {
        if (!is.isEmpty() && is.stream().noneMatch(wanted -> matches(wanted, text))) {
            return Optional.of(
                    "where " + column + " is not " + (is.size() == 1 ? "" : "one of ") + ImportContext.list(is));
        }
        return not.stream()
                .filter(unwanted -> matches(unwanted, text))
                .findFirst()
                .map(unwanted -> "where " + column + " is " + Names.quote(unwanted));
    }

    private static boolean matches(String one, String other) {
        return one.equalsIgnoreCase(other) || number(one) == number(other);
    }

    /** A code such as 001 is no number. */
    private static double number(String text) {
        return text.matches("0\\d.*")
                ? Double.NaN
                : Numeral.parse(text)
                        .map(numeral -> Numbers.parse(numeral.plain()))
                        .orElse(Double.NaN);
    }
}
