package io.walras.analysis;

import io.walras.tables.Aggregation;
import io.walras.tables.Measure;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some rows of a result table. Groups come in the order of their first rows, and a sum of blanks is blank (NaN). */
public final class Rows {
    public static final String PERIOD = "period";
    public static final String COMMODITY = "commodity";
    private static final int MOST_UNITS = 3;

    private final SolvedRun results;
    private final String table;
    private final int[] rows;

    private Rows(SolvedRun results, String table, int[] rows) {
        this.results = results;
        this.table = table;
        this.rows = rows;
    }

    static Rows all(SolvedRun results, String table, int size) {
        return new Rows(results, table, IntStream.range(0, size).toArray());
    }

    /** One of the rows. */
    public final class Row {
        private final int row;

        private Row(int row) {
            this.row = row;
        }

        public String text(String column) {
            return column(column).text(row);
        }

        public double number(String column) {
            return figures(column).value(row);
        }
    }

    public int size() {
        return rows.length;
    }

    public boolean isEmpty() {
        return rows.length == 0;
    }

    public boolean has(String column) {
        return results.column(table, column).isPresent();
    }

    /** The column that says where a row is. */
    public Optional<String> placeColumn() {
        return Stream.of("place", "node").filter(this::has).findFirst();
    }

    public Stream<Row> stream() {
        return IntStream.of(rows).mapToObj(Row::new);
    }

    public Optional<Row> first() {
        return stream().findFirst();
    }

    /** Blank when there are no rows. */
    public String firstText(String column) {
        return first().map(row -> row.text(column)).orElse("");
    }

    public Rows where(String column, String label) {
        return where(column, label::equals);
    }

    public Rows where(String column, Predicate<String> test) {
        if (isEmpty()) {
            return this;
        }
        Labels labels = labels(column);
        boolean[] passes = new boolean[labels.dictionary().size()];
        for (int code = 0; code < passes.length; code++) {
            passes[code] = test.test(labels.dictionary().get(code));
        }
        return keep(row -> passes[labels.code(row)]);
    }

    /** All the rows when the label is blank, as a picker is when nothing is chosen. */
    public Rows whereChosen(String column, String label) {
        return label.isEmpty() ? this : where(column, label);
    }

    public Rows whereNumber(String column, DoublePredicate test) {
        if (isEmpty()) {
            return this;
        }
        Figures figures = figures(column);
        return keep(row -> test.test(figures.value(row)));
    }

    Rows keep(IntPredicate test) {
        return new Rows(results, table, IntStream.of(rows).filter(test).toArray());
    }

    public List<String> distinct(String column) {
        return List.copyOf(groups(column).keySet());
    }

    public Map<String, Rows> groups(String column) {
        Map<String, Rows> groups = new LinkedHashMap<>();
        if (isEmpty()) {
            return groups;
        }
        Labels labels = labels(column);
        int[] counts = new int[labels.dictionary().size()];
        List<Integer> order = new ArrayList<>();
        for (int row : rows) {
            if (counts[labels.code(row)]++ == 0) {
                order.add(labels.code(row));
            }
        }
        int[][] members = new int[counts.length][];
        order.forEach(code -> members[code] = new int[counts[code]]);
        for (int i = rows.length - 1; i >= 0; i--) {
            int code = labels.code(rows[i]);
            members[code][--counts[code]] = rows[i];
        }
        order.forEach(code -> groups.put(labels.dictionary().get(code), new Rows(results, table, members[code])));
        return groups;
    }

    /** The column's numbers, without its blanks. */
    public DoubleStream numbers(String column) {
        return isEmpty()
                ? DoubleStream.empty()
                : IntStream.of(rows).mapToDouble(figures(column)::value).filter(value -> !Double.isNaN(value));
    }

    public double sum(String column) {
        return numbers(column).reduce(Double::sum).orElse(Double.NaN);
    }

    public Map<String, Double> sums(String by, String column) {
        Map<String, Double> sums = new LinkedHashMap<>();
        groups(by).forEach((label, group) -> sums.put(label, group.sum(column)));
        return sums;
    }

    /** The column's figure for all these rows and their periods, as its measure declares; on a tree, its expectation. */
    public double aggregate(String column) {
        Aggregation aggregation = measure(column).aggregation();
        if (isEmpty() || aggregation == Aggregation.NONE) {
            return Double.NaN;
        }
        if (aggregation.isMean()) {
            return meanOfPeriods(column);
        }
        Figures figures = figures(column);
        IntToDoubleFunction weight = weights(aggregation);
        return IntStream.of(rows)
                .mapToDouble(row -> figures.value(row) * weight.applyAsDouble(row))
                .reduce(Double.NaN, TimeSeries::plus);
    }

    public Map<String, Double> aggregates(String by, String column) {
        Map<String, Double> aggregates = new LinkedHashMap<>();
        groups(by).forEach((label, group) -> aggregates.put(label, group.aggregate(column)));
        return aggregates;
    }

    /** The weighted mean, over the periods that have a figure, of each one's sum; or for a price, of each one's mean. */
    double meanOfPeriods(String column) {
        Aggregation aggregation = measure(column).aggregation();
        Figures figures = figures(column);
        IntUnaryOperator period = periods();
        IntToDoubleFunction weight = weights(aggregation);
        Map<Integer, Integer> counts = new HashMap<>();
        int[] filled = IntStream.of(rows)
                .filter(row -> !Double.isNaN(figures.value(row)))
                .toArray();
        IntStream.of(filled).forEach(row -> counts.merge(period.applyAsInt(row), 1, Integer::sum));
        double sum = 0;
        double total = 0;
        for (int row : filled) {
            double share = weight.applyAsDouble(row) / counts.getOrDefault(period.applyAsInt(row), 1);
            sum += figures.value(row) * (aggregation == Aggregation.PRICE ? share : weight.applyAsDouble(row));
            total += share;
        }
        return sum / total;
    }

    private IntUnaryOperator periods() {
        if (!has(PERIOD)) {
            return row -> -1;
        }
        Labels periods = labels(PERIOD);
        int[] positions = results.periods().positions(periods);
        return row -> positions[periods.code(row)];
    }

    private IntToDoubleFunction weights(Aggregation aggregation) {
        RunPeriods periods = results.periods();
        IntUnaryOperator period = periods();
        IntFunction<String> commodity =
                aggregation == Aggregation.AMOUNT && has(COMMODITY) ? labels(COMMODITY)::text : row -> "";
        return row -> periods.weight(
                period.applyAsInt(row), isRate(aggregation, commodity.apply(row)) ? Aggregation.RATE : aggregation);
    }

    private boolean isRate(Aggregation aggregation, String commodity) {
        return aggregation == Aggregation.RATE
                || (aggregation == Aggregation.AMOUNT && results.units().isRate(commodity));
    }

    /** The unit of the column's cells in these rows, such as "t", or "t or MW". */
    public String unit(String column) {
        return unit(measure(column), false);
    }

    /** The unit of the column's {@link #aggregate}: MWh for MW. */
    public String unitOfAggregate(String column) {
        return unit(measure(column), true);
    }

    private String unit(Measure measure, boolean aggregated) {
        RunUnits units = results.units();
        List<String> spelt = (has(COMMODITY) && !isEmpty() ? distinct(COMMODITY) : List.of(""))
                .stream()
                        .map(commodity -> {
                            String unit = commodity.isEmpty()
                                    ? units.spell(measure.unit())
                                    : units.spell(measure.unit(), commodity);
                            return aggregated && isRate(measure.aggregation(), commodity)
                                    ? RunUnits.timesHours(unit)
                                    : unit;
                        })
                        .distinct()
                        .toList();
        return spelt.size() > MOST_UNITS ? units.spell(measure.unit()) : String.join(" or ", spelt);
    }

    private Measure measure(String column) {
        return results.catalog().measure(table, column);
    }

    /** The column's sum in each period. */
    public double[] overTime(String column) {
        return isEmpty() ? sumsOverTime(row -> 0) : sumsOverTime(figures(column)::value);
    }

    /** The column's plain mean in each period. */
    public double[] meanOverTime(String column) {
        return meanOverTime(column, row -> 1);
    }

    /** The column's mean in each period, weighted by another; its plain mean in a period without any weight. */
    public double[] meanOverTime(String column, String weight) {
        double[] plain = meanOverTime(column);
        double[] weighted = isEmpty() ? plain : meanOverTime(column, figures(weight)::value);
        return IntStream.range(0, plain.length)
                .mapToDouble(i -> Double.isFinite(weighted[i]) ? weighted[i] : plain[i])
                .toArray();
    }

    private double[] meanOverTime(String column, IntToDoubleFunction weight) {
        IntToDoubleFunction value = isEmpty() ? row -> 0 : figures(column)::value;
        double[] sums = sumsOverTime(row -> value.applyAsDouble(row) * weight.applyAsDouble(row));
        double[] weights = sumsOverTime(row -> Double.isNaN(value.applyAsDouble(row)) ? 0 : weight.applyAsDouble(row));
        return IntStream.range(0, sums.length)
                .mapToDouble(i -> sums[i] / weights[i])
                .toArray();
    }

    private double[] sumsOverTime(IntToDoubleFunction value) {
        double[] sums = new double[results.periods().size()];
        Arrays.fill(sums, Double.NaN);
        if (!isEmpty()) {
            IntUnaryOperator periods = periods();
            for (int row : rows) {
                int period = periods.applyAsInt(row);
                if (period >= 0) {
                    sums[period] = TimeSeries.plus(sums[period], value.applyAsDouble(row));
                }
            }
        }
        return sums;
    }

    public Map<String, double[]> overTime(String by, String column) {
        Map<String, double[]> series = new LinkedHashMap<>();
        groups(by).forEach((label, group) -> series.put(label, group.overTime(column)));
        return series;
    }

    private Labels labels(String column) {
        return (Labels) column(column);
    }

    private Figures figures(String column) {
        return (Figures) column(column);
    }

    private ResultColumn column(String name) {
        return results.column(table, name)
                .orElseThrow(() -> new IllegalArgumentException(table + " has no column " + name));
    }
}
