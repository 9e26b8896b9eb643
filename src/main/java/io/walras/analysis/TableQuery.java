package io.walras.analysis;

import io.walras.tables.Numbers;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import io.walras.tables.ResultTable;
import java.text.CollationKey;
import java.text.Collator;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A way to look at a result table: filtered, then pivoted, then sorted. Columns that the table lacks are passed over.
 *
 * @param filters by column. Names must contain the text, or equal it after {@code =}. Numbers take {@code > 5},
 *     {@code <= 0}, {@code != 0}, {@code 2..7}, or a number, which matches what rounds to it.
 * @param sort a column, after {@code -} for falling order; blank for the table's own order
 */
public record TableQuery(
        Map<String, String> filters, @Nullable Pivot pivot, String sort) {
    private static final Pattern COMPARISON = Pattern.compile("(<=|>=|!=|<|>|=|)(.*)", Pattern.DOTALL);

    /** A comma that groups digits as the pages do. Any other is a decimal comma. */
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?<!\\b0),(?=\\d{3}(?!\\d))");

    /** Whether it leaves a table as it is. */
    public boolean isPlain() {
        return filters.isEmpty() && pivot == null && sort.isEmpty();
    }

    /** The table is one of the run's, whole. */
    public ResultTable apply(ResultTable table, SolvedRun results) {
        if (pivot != null) {
            return sorted(new ResultTable(table.name(), pivot.apply(rows(table, results))));
        }
        return sorted(
                filters.isEmpty()
                        ? table
                        : table.select(IntStream.range(0, table.size())
                                .filter(filter(table))
                                .toArray()));
    }

    /** The rows that pass the filters. */
    public TableRows rows(ResultTable table, SolvedRun results) {
        return results.rows(table.name()).keep(filter(table));
    }

    private IntPredicate filter(ResultTable table) {
        return table.columns().stream()
                .filter(column -> filters.containsKey(column.name()))
                .map(column -> test(column, filters.getOrDefault(column.name(), "")))
                .reduce(row -> true, IntPredicate::and);
    }

    private static IntPredicate test(ResultColumn column, String filter) {
        if (column instanceof Figures figures) {
            DoublePredicate test = numberTest(filter).orElse(number -> true);
            return row -> test.test(figures.value(row));
        }
        Labels labels = (Labels) column;
        String wanted = filter.toLowerCase(Locale.ROOT);
        Predicate<String> test =
                wanted.startsWith("=") ? wanted.substring(1).strip()::equals : name -> name.contains(wanted);
        List<Boolean> passes = labels.dictionary().stream()
                .map(name -> test.test(name.toLowerCase(Locale.ROOT)))
                .toList();
        return row -> passes.get(labels.code(row));
    }

    /** A number as a reader types it; NaN for anything else. */
    public static double number(String typed) {
        return Numbers.parse(plain(typed));
    }

    private static String plain(String typed) {
        return THOUSANDS
                .matcher(typed.replace(" ", ""))
                .replaceAll("")
                .replace(',', '.')
                .replace('−', '-');
    }

    /** Empty when the text is no filter for numbers. */
    public static Optional<DoublePredicate> numberTest(String filter) {
        String text = plain(filter);
        int dots = text.indexOf("..");
        if (dots >= 0) {
            double least = Numbers.parse(text.substring(0, dots));
            double most = Numbers.parse(text.substring(dots + 2));
            return Double.isNaN(least) || Double.isNaN(most)
                    ? Optional.empty()
                    : Optional.of(x -> x >= least && x <= most);
        }
        Matcher parts = COMPARISON.matcher(text);
        double bound = parts.matches() ? Numbers.parse(parts.group(2)) : Double.NaN;
        if (Double.isNaN(bound)) {
            return Optional.empty();
        }
        double rounding = 0.5 * Math.pow(10, text.contains(".") ? text.indexOf('.') + 1 - text.length() : 0);
        return Optional.of(
                switch (parts.group(1)) {
                    case "<" -> x -> x < bound;
                    case "<=" -> x -> x <= bound;
                    case ">" -> x -> x > bound;
                    case ">=" -> x -> x >= bound;
                    case "!=" -> x -> !Double.isNaN(x) && !isShownAs(x, bound);
                    case "=" -> x -> isShownAs(x, bound);
                    default -> x -> Math.abs(x - bound) <= rounding;
                });
    }

    /** In a file, or rounded as on a page. */
    private static boolean isShownAs(double cell, double number) {
        return Math.abs(cell - number) <= Math.abs(number) / 100
                && (Numbers.parse(Numbers.format(cell)) == number
                        || Numbers.parse(Digits.of(cell).replace(",", "").replace('−', '-')) == number);
    }

    /** Blank numbers go last either way, and periods go by time. */
    private ResultTable sorted(ResultTable table) {
        int sign = sort.startsWith("-") ? -1 : 1;
        return table.column(sign < 0 ? sort.substring(1) : sort)
                .map(column -> {
                    double[] keys = DoubleStream.of(keys(column))
                            .map(key -> sign * key + 0.0)
                            .toArray();
                    return table.select(IntStream.range(0, keys.length)
                            .boxed()
                            .sorted(Comparator.comparingDouble(row -> keys[row]))
                            .mapToInt(Integer::intValue)
                            .toArray());
                })
                .orElse(table);
    }

    private static double[] keys(ResultColumn column) {
        IntStream rows = IntStream.range(0, column.size());
        if (column instanceof Figures figures) {
            return rows.mapToDouble(figures::value).toArray();
        }
        Labels labels = (Labels) column;
        if (labels.name().equals("period")) {
            return rows.mapToDouble(labels::code).toArray();
        }
        Collator alphabet = Collator.getInstance(Locale.ROOT);
        List<CollationKey> names =
                labels.dictionary().stream().map(alphabet::getCollationKey).toList();
        List<CollationKey> sorted = names.stream().sorted().toList();
        int[] ranks = names.stream()
                .mapToInt(name -> Collections.binarySearch(sorted, name))
                .toArray();
        return rows.mapToDouble(row -> ranks[labels.code(row)]).toArray();
    }
}
