package io.walras.ui.scenario.sheet;

import io.walras.tables.Numbers;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a filter such as {@code teff; cost > 5}: parts that must all hold, each a comparison or text to find. */
final class RowFilter {
    private static final Pattern COMPARISON = Pattern.compile("([^<>=!]+)(<=|>=|!=|<|>|=)(.*)");

    private RowFilter() {}

    static Predicate<Line> parse(LayeredTable view, String filter) {
        return Pattern.compile(";")
                .splitAsStream(filter)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .map(part -> test(view, part))
                .reduce(line -> true, Predicate::and);
    }

    private static Predicate<Line> test(LayeredTable view, String part) {
        Matcher comparison = COMPARISON.matcher(part);
        int column = comparison.matches() ? view.indexOf(comparison.group(1).strip()) : -1;
        if (column < 0) {
            String wanted = part.toLowerCase(Locale.ROOT);
            return line -> IntStream.range(0, view.columns().size())
                    .anyMatch(any -> line.text(any).toLowerCase(Locale.ROOT).contains(wanted));
        }
        String text = comparison.group(3).strip();
        double number = Numbers.parse(text);
        boolean numeric = view.columns().get(column).isNumber();
        Predicate<Line> equal = line ->
                line.text(column).equalsIgnoreCase(text) || (numeric && Numbers.parse(line.text(column)) == number);
        return switch (comparison.group(2)) {
            case "<" -> line -> Numbers.parse(line.text(column)) < number;
            case "<=" -> line -> Numbers.parse(line.text(column)) <= number;
            case ">" -> line -> Numbers.parse(line.text(column)) > number;
            case ">=" -> line -> Numbers.parse(line.text(column)) >= number;
            case "!=" -> equal.negate();
            default -> equal;
        };
    }
}
