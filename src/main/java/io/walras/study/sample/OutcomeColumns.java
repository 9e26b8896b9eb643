package io.walras.study.sample;

import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.tables.Aggregation;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Numbers;
import io.walras.tables.ResultTable;
import io.walras.tables.Scenario;
import io.walras.tables.Table;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The figures that are kept of every draw: the summary's measures, then the indicators over all periods. */
final class OutcomeColumns {
    static final String INDICATORS = "indicators";

    /** These tell of the solve and not of the economy, and the times differ from one sample to the next. */
    private static final Set<String> OF_THE_SOLVE = Set.of("build_seconds", "solve_seconds", "build_gap");

    private final List<Measure> summary = Engine.resultCatalog().summary().stream()
            .filter(measure -> !OF_THE_SOLVE.contains(measure.name()))
            .toList();
    private final Map<String, Measure> indicators = new LinkedHashMap<>();

    OutcomeColumns(Scenario scenario) {
        Set<String> taken = new HashSet<>(List.of(Sample.DRAW, Sample.STATUS));
        summary.forEach(measure -> taken.add(measure.name()));
        Table table = scenario.table(INDICATORS);
        Column over = table.schema().column("over").orElseThrow();
        Column unit = table.schema().column("unit").orElseThrow();
        table.samples().filter(row -> row.text(over).equals("all")).forEach(row -> {
            String name = row.entity().key().get(0);
            String column = taken.contains(name) ? INDICATORS + "." + name : name;
            indicators.put(
                    name,
                    Measure.of(column, Aggregation.NONE, row.text(unit), "").titled(name));
        });
    }

    List<Measure> measures() {
        return Stream.concat(summary.stream(), indicators.values().stream()).toList();
    }

    /** In the order of the measures; all blank without an equilibrium. */
    DoubleStream figures(Outcome outcome) {
        if (outcome.verdict() != Outcome.Verdict.SOLVED) {
            return measures().stream().mapToDouble(measure -> Double.NaN);
        }
        ResultTable totals = outcome.table("summary");
        ResultTable own = outcome.table(INDICATORS).where("year", "").where("period", "");
        return DoubleStream.concat(
                summary.stream().mapToDouble(measure -> value(totals.where("measure", measure.name()))),
                indicators.keySet().stream().mapToDouble(name -> value(own.where("indicator", name))));
    }

    private static double value(ResultTable rows) {
        return rows.size() == 0
                ? Double.NaN
                : Numbers.parse(rows.column("value").orElseThrow().text(0));
    }
}
