package io.walras.analysis;

import io.walras.tables.ChartSpec;
import io.walras.tables.Measure;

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
}
