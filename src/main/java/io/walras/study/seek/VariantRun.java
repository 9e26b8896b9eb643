package io.walras.study.seek;

import io.walras.engine.Engine;
import io.walras.engine.Formulas;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.tables.ResultSchema;
import io.walras.tables.formula.Formula;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.FormulaParser;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A plain run of the variant that a search ended at.
 *
 * @param value the formula's, read from the run's own tables; NaN if they have none
 */
record VariantRun(Outcome outcome, double value) {

    /** @param layers the variant last */
    static VariantRun of(List<Layer> layers, String text, SolveOptions options) {
        Formula formula = FormulaParser.parse(text);
        Outcome run = Engine.solve(layers, options.withTables(tables(formula, options)));
        List<Problem> findings =
                run.findings().stream().map(finding -> placed(finding, layers)).toList();
        return new VariantRun(
                new Outcome(run.verdict(), run.message(), findings, run.tables()),
                run.verdict() == Outcome.Verdict.SOLVED ? read(formula, layers, run) : Double.NaN);
    }

    /** Those asked for, and those that the formula reads. An indicator may read any. */
    private static Set<String> tables(Formula formula, SolveOptions options) {
        Set<String> read = formula.references().stream()
                .flatMap(measure -> Formulas.table(measure.table().text()).stream())
                .map(ResultSchema::name)
                .collect(Collectors.toSet());
        return Engine.resultSchemas().stream()
                .map(ResultSchema::name)
                .filter(options.tables().or(name -> read.contains(name) || read.contains(Formulas.INDICATORS.name())))
                .collect(Collectors.toSet());
    }

    private static double read(Formula formula, List<Layer> layers, Outcome run) {
        try {
            return Formulas.of(layers)
                    .in(name -> run.tables().stream()
                            .filter(table -> table.name().equals(name))
                            .findFirst())
                    .of(formula, "all")
                    .get(0)
                    .value();
        } catch (FormulaException lacking) {
            return Double.NaN;
        }
    }

    /** The variant is none of the user's layers, so its name stands in for its cells. */
    private static Problem placed(Problem finding, List<Layer> layers) {
        int variant = layers.size() - 1;
        return finding.at().layer() == variant
                ? new Problem(
                        finding.severity(), Cell.NOWHERE, layers.get(variant).name() + ": " + finding.message())
                : finding;
    }
}
