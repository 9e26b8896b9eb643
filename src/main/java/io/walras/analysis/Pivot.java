package io.walras.analysis;

import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import io.walras.tables.ResultTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table folded to one row for each label of a column, and one column for each label of another.
 *
 * @param columns blank for a single column
 * @param value the column of numbers that is folded
 */
public record Pivot(String rows, String columns, String value, Fold fold) {
    /** More would be unreadable. The labels past it are left out. */
    public static final int MOST_COLUMNS = 100;

    private static final String PERIOD = "period";
    private static final List<String> DATES = List.of("year", "season");

    /** The weighted folds count a row for its period's weight and probability, and a rate for its hours too. */
    public enum Fold {
        SUM,
        MEAN,
        WEIGHTED_SUM,
        WEIGHTED_MEAN,
        LOWEST,
        HIGHEST
    }

    /** What a table can be folded by: its columns of names, and the years and seasons of its periods. */
    public static List<String> keys(ResultTable table, Results results) {
        List<String> own = table.columns().stream()
                .filter(Labels.class::isInstance)
                .map(ResultColumn::name)
                .toList();
        Stream<String> dates = DATES.stream()
                .filter(date -> own.contains(PERIOD)
                        && results.periods().labels(date).stream().anyMatch(label -> !label.isEmpty()));
        return Stream.concat(own.stream(), dates).distinct().toList();
    }

    ResultTable apply(ResultTable table, Results results) {
        Key down = new Key(labels(table, rows, results));
        Key across = new Key(
                columns.isEmpty()
                        ? new Labels("", List.of(value), new int[table.size()])
                        : labels(table, columns, results));
        int width = Math.min(MOST_COLUMNS, across.names.size());
        double[][] folded = new double[width][down.names.size()];
        double[][] counted = new double[width][down.names.size()];
        Stream.of(folded).forEach(column -> Arrays.fill(column, Double.NaN));
        Figures figures = table.figures(value);
        IntToDoubleFunction weights = weights(table, results);
        for (int row = 0; row < table.size(); row++) {
            int x = across.position(row);
            int y = down.position(row);
            if (x < width && !Double.isNaN(figures.value(row))) {
                double weight = weights.applyAsDouble(row);
                folded[x][y] = fold(folded[x][y], weight * figures.value(row));
                counted[x][y] += weight;
            }
        }
        List<ResultColumn> result = new ArrayList<>();
        result.add(new Labels(
                rows, down.names, IntStream.range(0, down.names.size()).toArray()));
        for (int x = 0; x < width; x++) {
            for (int y = 0; y < folded[x].length && (fold == Fold.MEAN || fold == Fold.WEIGHTED_MEAN); y++) {
                folded[x][y] /= counted[x][y];
            }
            String name = across.names.get(x);
            result.add(new Figures(name.isEmpty() ? "(none)" : name.equals(rows) ? name + " " : name, folded[x]));
        }
        return new ResultTable(table.name(), result);
    }

    private double fold(double soFar, double next) {
        return Double.isNaN(soFar)
                ? next
                : switch (fold) {
                    case LOWEST -> Math.min(soFar, next);
                    case HIGHEST -> Math.max(soFar, next);
                    default -> soFar + next;
                };
    }

    private IntToDoubleFunction weights(ResultTable table, Results results) {
        if ((fold != Fold.WEIGHTED_SUM && fold != Fold.WEIGHTED_MEAN)
                || table.column(PERIOD).isEmpty()) {
            return row -> 1;
        }
        Labels periods = table.labels(PERIOD);
        int[] positions = results.periods().positions(periods);
        double[] ofAmounts = results.periods().weights(false);
        double[] ofRates = results.periods().weights(true);
        IntPredicate isRate = results.units().rates(table);
        return row -> {
            int period = positions[periods.code(row)];
            return period < 0 ? 1 : isRate.test(row) ? ofRates[period] : ofAmounts[period];
        };
    }

    private static Labels labels(ResultTable table, String key, Results results) {
        if (table.column(key).isPresent()) {
            return table.labels(key);
        }
        Labels periods = table.labels(PERIOD);
        List<String> dates = results.periods().labels(key);
        List<String> dictionary =
                Stream.concat(dates.stream(), Stream.of("")).distinct().toList();
        int[] codes = IntStream.of(results.periods().positions(periods))
                .map(period -> dictionary.indexOf(period < 0 ? "" : dates.get(period)))
                .toArray();
        return new Labels(
                key,
                dictionary,
                IntStream.range(0, table.size())
                        .map(row -> codes[periods.code(row)])
                        .toArray());
    }

    /** The labels that the rows really have, numbered in the order of their first rows. */
    private static final class Key {
        private final Labels labels;
        private final List<String> names = new ArrayList<>();
        private final int[] positions;

        Key(Labels labels) {
            this.labels = labels;
            positions = new int[labels.dictionary().size()];
            Arrays.fill(positions, -1);
            for (int row = 0; row < labels.size(); row++) {
                if (position(row) < 0) {
                    positions[labels.code(row)] = names.size();
                    names.add(labels.text(row));
                }
            }
        }

        int position(int row) {
            return positions[labels.code(row)];
        }
    }
}
