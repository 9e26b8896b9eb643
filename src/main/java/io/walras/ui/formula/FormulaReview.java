package io.walras.ui.formula;

import io.walras.analysis.Digits;
import io.walras.analysis.MeasureCells;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.engine.Formulas;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.ResultSchema;
import io.walras.tables.formula.Formula;
import io.walras.tables.formula.Formula.Reference;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.FormulaParser;
import io.walras.ui.scenario.common.Phrases;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What there is to say of a formula: its fault; or else what is doubtful, what each measure matches, and its value.
 *
 * @param verdict a sentence on its value, or on why it has none
 */
record FormulaReview(
        Optional<FormulaException> fault, List<FormulaException> doubts, List<Term> terms, String verdict) {
    static final FormulaReview NONE = new FormulaReview(Optional.empty(), List.of(), List.of(), "");

    private static final int MOST_TERMS = 8;
    private static final int MOST_NAMED = 6;
    private static final int MOST_VALUES = 4;

    /** A measure as typed. Its value is blank without a run. */
    record Term(String text, String matches, String value) {}

    /** @param over period, year or all */
    static FormulaReview of(String text, boolean ofRule, String over, FormulaScope scope) {
        try {
            Formula formula = FormulaParser.parse(text);
            Formulas formulas = scope.formulas().orElse(null);
            if (formulas == null) {
                return new FormulaReview(
                        Optional.empty(),
                        List.of(),
                        List.of(),
                        "Its names are checked once the scenario's errors are mended.");
            }
            List<FormulaException> doubts = formulas.check(text, ofRule);
            Optional<FormulaScope.Solved> run = scope.solved();
            List<Term> terms = formula.references().stream()
                    .limit(MOST_TERMS)
                    .map(measure -> term(text, measure, over, formulas, run))
                    .distinct()
                    .toList();
            String verdict = run.map(solved -> value(solved, formula, over)
                            .map(value -> "In " + scope.runName() + ": " + value)
                            .orElse("It has no value in " + scope.runName() + ", which lacks something that it names."))
                    .orElse("Run the scenario to see its value here.");
            return new FormulaReview(Optional.empty(), doubts, terms, verdict);
        } catch (FormulaException fault) {
            return new FormulaReview(Optional.of(fault), List.of(), List.of(), "");
        }
    }

    private static Term term(
            String text, Reference measure, String over, Formulas formulas, Optional<FormulaScope.Solved> run) {
        ResultSchema table = Formulas.table(measure.table().text()).orElseThrow();
        List<List<String>> things = formulas.matches(measure);
        return new Term(
                text.substring(measure.span().start(), measure.span().end()),
                formulas.lacks(table)
                        ? "Nothing: the scenario has no rows in " + table.name()
                        : describe(table, things),
                run.flatMap(solved -> value(solved, measure, over)
                                .map(value -> value + " " + unit(solved.results(), table, measure, things, over)))
                        .orElse("")
                        .strip());
    }

    /** Each thing goes by its key. */
    private static String describe(ResultSchema table, List<List<String>> things) {
        int keys = table.key().size() - (table.hasPeriods() ? 1 : 0);
        List<String> names = things.stream()
                .map(labels -> labels.stream()
                        .limit(keys)
                        .filter(label -> !label.isEmpty())
                        .collect(Collectors.joining(", ")))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return names.isEmpty() ? table.help() : "Matches " + Phrases.some(names, MOST_NAMED);
    }

    private static String unit(
            SolvedRun run, ResultSchema table, Reference measure, List<List<String>> things, String over) {
        Measure declared = table.measures().stream()
                .filter(known -> Names.same(known.name(), measure.column().text()))
                .findFirst()
                .orElseThrow();
        if (table.key().isEmpty() || !run.has(table.name())) {
            return run.units().spell(declared.unit());
        }
        TableRows rows = run.rows(table.name());
        for (int k = 0; k < table.naming().size() && !things.isEmpty(); k++) {
            int position = k;
            Set<String> labels =
                    things.stream().map(thing -> thing.get(position)).collect(Collectors.toSet());
            rows = rows.where(table.naming().get(k).name(), labels::contains);
        }
        MeasureCells cells = rows.measure(declared.name());
        return over.equals("period") ? cells.unit() : cells.unitOfAggregate();
    }

    /** The one value, those of a few windows, or the range of many. */
    private static Optional<String> value(FormulaScope.Solved run, Formula formula, String over) {
        List<Formulas.Value> values;
        try {
            values = run.values().of(formula, over);
        } catch (FormulaException lacking) {
            return Optional.empty();
        }
        DoubleSummaryStatistics range = values.stream()
                .mapToDouble(Formulas.Value::value)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() == 0) {
            return Optional.of("blank");
        }
        String least = Digits.compact(range.getMin());
        String most = Digits.compact(range.getMax());
        if (least.equals(most)) {
            return Optional.of(least);
        }
        return Optional.of(
                values.size() > MOST_VALUES || formula instanceof Reference
                        ? least + " to " + most
                        : values.stream()
                                .map(one -> Digits.compact(one.value()) + " in "
                                        + (one.period().isEmpty() ? one.year() : one.period()))
                                .collect(Collectors.joining("; ")));
    }
}
