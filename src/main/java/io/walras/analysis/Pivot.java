package io.walras.analysis;

import io.walras.tables.Aggregation;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import io.walras.tables.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

    /** The weighted folds combine the rows of a period, and then the periods, as the measure declares. */
    public enum Fold {
        WEIGHTED_SUM,
        WEIGHTED_MEAN,
        SUM,
        MEAN,
        LOWEST,
        HIGHEST;

        /**
         * Those that mean something, and first the one that the measure declares.
         *
         * @param byPeriod whether each cell holds one period, so that there is nothing to weigh
         */
        public static List<Fold> of(Aggregation aggregation, boolean byPeriod) {
            List<Fold> leading = switch (aggregation) {
                case AMOUNT, RATE, EVENT ->
                    byPeriod ? List.of(SUM, WEIGHTED_SUM) : List.of(WEIGHTED_SUM, WEIGHTED_MEAN, SUM);
                case LEVEL -> byPeriod ? List.of(SUM) : List.of(WEIGHTED_MEAN, SUM);
                case PRICE -> byPeriod ? List.of() : List.of(WEIGHTED_MEAN);
                case TOTAL -> List.of(SUM);
                case NONE -> List.of(MEAN, SUM);
            };
            return Stream.concat(leading.stream(), Stream.of(MEAN, LOWEST, HIGHEST))
                    .distinct()
                    .toList();
        }

        private double apply(TableRows cell, String column) {
            return switch (this) {
                case WEIGHTED_SUM -> cell.measure(column).aggregate();
                case WEIGHTED_MEAN -> cell.measure(column).meanOfPeriods();
                case SUM -> cell.sum(column);
                case MEAN -> cell.numbers(column).average().orElse(Double.NaN);
                case LOWEST -> cell.numbers(column).min().orElse(Double.NaN);
                case HIGHEST -> cell.numbers(column).max().orElse(Double.NaN);
            };
        }
    }

    /** What a table can be folded by: its columns of names, and the years and seasons of its periods. */
    public static List<String> keys(ResultTable table, SolvedRun results) {
        List<String> own = table.columns().stream()
                .filter(Labels.class::isInstance)
                .map(ResultColumn::name)
                .toList();
        Stream<String> dates = RunPeriods.DATES.stream()
                .filter(date -> own.contains(TableRows.PERIOD)
                        && results.periods().labels(date).stream().anyMatch(label -> !label.isEmpty()));
        return Stream.concat(own.stream(), dates).distinct().toList();
    }

    /** The unit of the cells that these rows fold to. */
    public String unit(TableRows folded) {
        return fold == Fold.WEIGHTED_SUM
                ? folded.measure(value).unitOfAggregate()
                : folded.measure(value).unit();
    }

    List<ResultColumn> apply(TableRows table) {
        List<String> down = table.distinct(rows);
        List<ResultColumn> result = new ArrayList<>();
        result.add(new Labels(rows, down, IntStream.range(0, down.size()).toArray()));
        Map<String, TableRows> across = columns.isEmpty() ? Map.of(value, table) : table.groups(columns);
        across.entrySet().stream().limit(MOST_COLUMNS).forEach(column -> {
            Map<String, TableRows> cells = column.getValue().groups(rows);
            String name = column.getKey();
            result.add(new Figures(
                    name.isEmpty() ? "(none)" : name.equals(rows) ? name + " " : name,
                    down.stream()
                            .map(cells::get)
                            .mapToDouble(cell -> cell == null ? Double.NaN : fold.apply(cell, value))
                            .toArray()));
        });
        return result;
    }
}
