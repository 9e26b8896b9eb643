package io.walras.analysis;

import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.Measure;
import java.util.LinkedHashMap;
import java.util.Map;

/** A chart that a measure of a table asks for. */
public record DeclaredChart(String table, Measure measure, ChartSpec spec) {
    /** The column that names the series in this run. */
    public String by(SolvedRun run) {
        return spec.by().stream()
                .filter(column -> !run.rows(table)
                        .where(column, label -> !label.isEmpty())
                        .isEmpty())
                .findFirst()
                .orElse(spec.by().get(0));
    }

    /** Some of its rows, apart where their figures cannot be added: capacities by their assets' group, the rest under a blank. */
    public Map<String, TableRows> addable(SolvedRun run, TableRows rows) {
        if (!measure.unit().equals(Asset.UNITS) || spec.form() == ChartSpec.Form.CHANCE) {
            return Map.of("", rows);
        }
        Map<String, TableRows> groups = new LinkedHashMap<>();
        Asset.groups(run, rows).forEach((asset, own) -> groups.put(asset.group(), own));
        return groups;
    }

    /** The figure of some of its table's rows for the whole run. */
    public double aggregate(TableRows rows) {
        MeasureCells cells = rows.measure(measure.name());
        return spec.weight().isEmpty() ? cells.aggregate() : cells.meanBy(spec.weight());
    }

    /** Their figure in each period. */
    public double[] overTime(TableRows rows) {
        if (measure.aggregation() != Aggregation.PRICE) {
            return rows.overTime(measure.name());
        }
        return spec.weight().isEmpty()
                ? rows.meanOverTime(measure.name())
                : rows.meanOverTime(measure.name(), spec.weight());
    }
}
