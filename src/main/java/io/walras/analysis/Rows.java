package io.walras.analysis;

import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some rows of a result table. Groups come in the order of their first rows, and a sum of blanks is blank (NaN). */
public final class Rows {
    private final Results results;
    private final String table;
    private final int[] rows;

    private Rows(Results results, String table, int[] rows) {
        this.results = results;
        this.table = table;
        this.rows = rows;
    }

    static Rows all(Results results, String table, int size) {
        return new Rows(results, table, IntStream.range(0, size).toArray());
    }

    /** One of the rows. */
    public final class Row {
        private final int row;

        private Row(int row) {
            this.row = row;
        }

        public String text(String column) {
            return results.column(table, column).text(row);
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

    private Rows keep(IntPredicate test) {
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
            Labels periods = labels("period");
            int[] positions = results.periods().positions(periods);
            for (int row : rows) {
                int period = positions[periods.code(row)];
                sums[period] = Series.plus(sums[period], value.applyAsDouble(row));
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
        return (Labels) results.column(table, column);
    }

    private Figures figures(String column) {
        return (Figures) results.column(table, column);
    }
}
