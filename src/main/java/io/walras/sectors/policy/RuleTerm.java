package io.walras.sectors.policy;

import io.walras.market.formula.Selection;
import io.walras.market.world.World;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.LinearTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A number times a measure that is linear in the agents' decisions. */
public record RuleTerm(double factor, Selection selection) {
    /**
     * The terms of a formula.
     *
     * @throws FormulaException at the first that a rule cannot have
     */
    public static List<RuleTerm> all(World world, List<ResultSchema> tables, String formula) {
        List<RuleTerm> terms = new ArrayList<>();
        for (LinearTerm term : LinearTerm.of(formula)) {
            Selection selection = Selection.of(world, tables, term.measure());
            if (!selection.measure().isLinear()) {
                throw new FormulaException(
                        term.measure().span(),
                        "A rule limits what agents decide, and "
                                + selection.table().name() + "."
                                + selection.measure().name() + " is no such quantity. Use "
                                + choices(tables, selection.table()) + "; or make this an indicator.");
            }
            terms.add(new RuleTerm(term.factor(), selection));
        }
        return terms;
    }

    /** Those of the same table, if it has any. */
    private static String choices(List<ResultSchema> tables, ResultSchema own) {
        return (own.measures().stream().anyMatch(Measure::isLinear) ? Stream.of(own) : tables.stream())
                .flatMap(table -> table.measures().stream()
                        .filter(Measure::isLinear)
                        .map(measure -> table.name() + "." + measure.name()))
                .collect(Collectors.joining(", "));
    }
}
