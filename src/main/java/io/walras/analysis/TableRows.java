package io.walras.analysis;

import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some rows of a result table. Groups come in the order of their first rows, and a sum of blanks is blank (NaN). */
public final class TableRows {
    public static final String PERIOD = "period";
    public static final String COMMODITY = "commodity";

    private final SolvedRun results;
    private final String table;
    private final int[] rows;

    TableRows(SolvedRun results, String table, int[] rows) {
        this.results = results;
        this.table = table;
        this.rows = rows;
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

    public TableRows where(String column, String label) {
        return where(column, label::equals);
    }

    public TableRows where(String column, Predicate<String> test) {

        Labels labels = labels(column);
        boolean[] passes = new boolean[labels.dictionary().size()];
        for (int code = 0; code < passes.length; code++) {
            passes[code] = test.test(labels.dictionary().get(code));
        }
        return keep(row -> passes[labels.code(row)]);
    }

    /** All the rows when the label is blank, as a picker is when nothing is chosen. */
    public TableRows whereChosen(String column, String label) {
        return label.isEmpty() ? this : where(column, label);
    }

    /** Those at a place, and of the households that buy there. */
    public TableRows at(String place) {
        Map<String, String> homes = results.households();
        return where(placeColumn().orElseThrow(), name -> name.equals(place) || place.equals(homes.get(name)));
    }

    public TableRows whereNumber(String column, DoublePredicate test) {

        Figures figures = figures(column);
        return keep(row -> test.test(figures.value(row)));
    }

    TableRows keep(IntPredicate test) {
        return new TableRows(results, table, IntStream.of(rows).filter(test).toArray());
    }

    public List<String> distinct(String column) {
        return List.copyOf(groups(column).keySet());
    }

    public Map<String, TableRows> groups(String column) {
        Map<String, TableRows> groups = new LinkedHashMap<>();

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
        order.forEach(code -> groups.put(labels.dictionary().get(code), new TableRows(results, table, members[code])));
        return groups;
    }

    /** The column's numbers, without its blanks. */
    public DoubleStream numbers(String column) {
        return indices().mapToDouble(figures(column)::value).filter(value -> !Double.isNaN(value));
    }

    public double sum(String column) {
        return numbers(column).reduce(Double::sum).orElse(Double.NaN);
    }

    /** A figure or a series for each group. */
    public <T> Map<String, T> each(String by, Function<TableRows, T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        groups(by).forEach((label, group) -> values.put(label, value.apply(group)));
        return values;
    }

    public MeasureCells measure(String column) {
        return new MeasureCells(results, this, results.catalog().measure(table, column));
    }

    public Map<String, Double> aggregates(String by, String column) {
        return each(by, group -> group.measure(column).aggregate());
    }

    /** One blank where they name none. */
    List<String> commodities() {
        return has(COMMODITY) && !isEmpty() ? distinct(COMMODITY) : List.of("");
    }

    IntStream indices() {
        return IntStream.of(rows);
    }

    /** Gives the position of a row's period; -1 if it has none. */
    IntUnaryOperator periods() {
        if (!has(PERIOD)) {
            return row -> -1;
        }
        Labels periods = labels(PERIOD);
        int[] positions = results.periods().positions(periods);
        return row -> positions[periods.code(row)];
    }

    /** The column's sum in each period. */
    public double[] overTime(String column) {
        return sumsOverTime(figures(column)::value);
    }

    /** The column's plain mean in each period. */
    public double[] meanOverTime(String column) {
        return meanOverTime(column, row -> 1);
    }

    /** The column's mean in each period, weighted by another; its plain mean in a period without any weight. */
    public double[] meanOverTime(String column, String weight) {
        double[] plain = meanOverTime(column);
        double[] weighted = meanOverTime(column, figures(weight)::value);
        return IntStream.range(0, plain.length)
                .mapToDouble(i -> Double.isFinite(weighted[i]) ? weighted[i] : plain[i])
                .toArray();
    }

    private double[] meanOverTime(String column, IntToDoubleFunction weight) {
        IntToDoubleFunction value = figures(column)::value;
        double[] sums = sumsOverTime(row -> value.applyAsDouble(row) * weight.applyAsDouble(row));
        double[] weights = sumsOverTime(row -> Double.isNaN(value.applyAsDouble(row)) ? 0 : weight.applyAsDouble(row));
        return IntStream.range(0, sums.length)
                .mapToDouble(i -> sums[i] / weights[i])
                .toArray();
    }

    private double[] sumsOverTime(IntToDoubleFunction value) {
        double[] sums = new double[results.periods().size()];
        Arrays.fill(sums, Double.NaN);
        IntUnaryOperator periods = periods();
        for (int row : rows) {
            int period = periods.applyAsInt(row);
            if (period >= 0) {
                sums[period] = TimeSeries.plus(sums[period], value.applyAsDouble(row));
            }
        }
        return sums;
    }

    public Map<String, double[]> overTime(String by, String column) {
        return each(by, group -> group.overTime(column));
    }

    Labels labels(String column) {
        return (Labels) column(column);
    }

    Figures figures(String column) {
        return (Figures) column(column);
    }

    private ResultColumn column(String name) {
        return results.column(table, name)
                .orElseThrow(() -> new IllegalArgumentException(table + " has no column " + name));
    }
}
