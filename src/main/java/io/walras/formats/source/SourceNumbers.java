package io.walras.formats.source;

import io.walras.formats.input.Grid;
import io.walras.formats.normalise.Numeral;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a source, by the decimal mark that they show. What is missing is NaN, and never 0. */
public final class SourceNumbers {
    private static final Set<String> USUALLY_MISSING =
            Set.of("", "-", "--", "–", "—", "..", "...", "…", ":", "n/e", "n/a", "na", "n.a.", "#n/a", "nan", "null");

    private final SourceTable source;
    private final List<String> missing;
    private final Set<Double> missingNumbers;
    private final Map<String, Double> known = new HashMap<>();
    private @Nullable String decimal;

    /**
     * Reads with what the mapping says of numbers.
     *
     * @param decimal the mark; blank to go by what the file shows
     * @param missing what else stands for no value
     */
    public SourceNumbers(SourceTable source, String decimal, List<String> missing) {
        this.source = source;
        this.decimal = decimal.isEmpty() ? null : decimal;
        this.missing = missing;
        missingNumbers = missing.stream().map(Numbers::parse).collect(Collectors.toSet());
    }

    /** Whether a text is a number, or a usual sign for a missing one. */
    public static boolean isValue(String text) {
        return isMissing(text) || Numeral.parse(text).isPresent();
    }

    public static boolean isMissing(String text) {
        return USUALLY_MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    public double read(Row row, int column) {
        return known.computeIfAbsent(
                row.cell(column),
                text -> parse(text, source.at(row, source.columns().get(column))));
    }

    private double parse(String text, Cell at) {
        if (isMissing(text) || missing.stream().anyMatch(text::equalsIgnoreCase)) {
            return Double.NaN;
        }
        double number = Numeral.parse(text)
                .map(numeral -> Numbers.parse(reading(numeral, text, at)))
                .orElse(Double.NaN);
        if (!Double.isFinite(number)) {
            throw new BadInputException(
                    at,
                    Names.quote(text)
                            + " is not a number. Correct it, or list it in the mapping among the signs for a missing value.");
        }
        return missingNumbers.contains(number) ? Double.NaN : number;
    }

    private String reading(Numeral numeral, String text, Cell at) {
        if (!numeral.hasTwoReadings()) {
            return numeral.plain();
        }
        if (decimal == null) {
            decimal = shownMark(text.contains("."));
        }
        if (decimal.isEmpty()) {
            throw new BadInputException(
                    at,
                    Names.quote(text) + " could have a decimal mark or a thousands separator, and the other numbers do"
                            + " not show which. Give the decimal mark in the mapping.");
        }
        return decimal.equals(".") ? numeral.withPoint() : numeral.withComma();
    }

    /**
     * A comma wins, since codes such as 01520.01 keep their points when a spreadsheet saves decimal commas. A workbook's
     * number cells always have points.
     */
    private String shownMark(boolean hasPoint) {
        boolean point = source.separator() == Grid.Separator.COMMA
                || (hasPoint && source.separator() != Grid.Separator.SEMICOLON);
        if (source.separator() == Grid.Separator.WORKBOOK && hasPoint) {
            return ".";
        }
        for (Row row : source.rows()) {
            for (String cell : row.cells()) {
                boolean telling = cell.contains(",") || (!point && cell.contains("."));
                Numeral numeral = telling ? Numeral.parse(cell).orElse(null) : null;
                if (numeral != null && numeral.withPoint().isEmpty()) {
                    return ",";
                }
                point |= numeral != null && numeral.withComma().isEmpty();
            }
        }
        return point ? "." : "";
    }
}
