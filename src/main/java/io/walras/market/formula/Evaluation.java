package io.walras.market.formula;

import io.walras.market.formula.Selection.Match;
import io.walras.market.formula.Selection.Matches;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.ResultSeries;
import io.walras.market.world.World;
import io.walras.tables.Aggregation;
import io.walras.tables.ResultSchema;
import io.walras.tables.formula.Formula;
import io.walras.tables.formula.Formula.Arithmetic;
import io.walras.tables.formula.Formula.Constant;
import io.walras.tables.formula.Formula.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Works formulas out on a run's results. A value is a parameter, and so has derivatives if the results have them. */
public final class Evaluation {
    private final World world;
    private final List<ResultSchema> tables;
    private final Function<ResultSchema, List<ResultSeries>> results;
    private final Map<String, List<ResultSeries>> read = new HashMap<>();
    private final Map<Reference, Cells> cells = new HashMap<>();

    /** @param tables those that a formula may name */
    public Evaluation(World world, List<ResultSchema> tables, Function<ResultSchema, List<ResultSeries>> results) {
        this.world = world;
        this.tables = tables;
        this.results = results;
    }

    /** Its plain value in each period; blank for a division by 0. */
    public Parameter inEachPeriod(Formula formula) {
        return of(formula, Cells::inEachPeriod);
    }

    /** Its value over some periods, in which each measure is its expectation. It is the same whenever it is asked for. */
    public Parameter over(Formula formula, PeriodSet window) {
        return of(formula, measure -> measure.over(window));
    }

    private Parameter of(Formula formula, Function<Cells, Parameter> measured) {
        if (formula instanceof Arithmetic both) {
            Parameter left = of(both.left(), measured);
            Parameter right = of(both.right(), measured);
            Parameter result = switch (both.operator()) {
                case PLUS -> left.plus(right);
                case MINUS -> left.minus(right);
                case TIMES -> left.times(right);
                case OVER -> left.over(right);
            };
            return result.where(Double::isFinite, Parameter.BLANK);
        }
        return formula instanceof Constant number
                ? Parameter.of(number.value())
                : measured.apply(cells.computeIfAbsent((Reference) formula, this::select));
    }

    private Cells select(Reference reference) {
        Selection selection = Selection.of(world, tables, reference);
        return new Cells(
                selection,
                selection.among(
                        read.computeIfAbsent(selection.table().name(), name -> results.apply(selection.table()))));
    }

    /** The cells that a measure matches. Blank ones are passed over, and the measure is blank only if all are. */
    private static final class Cells {
        private final Selection selection;
        private final Matches<ResultSeries> matches;
        private final Aggregation aggregation;
        private final List<Parameter> figures;

        Cells(Selection selection, Matches<ResultSeries> matches) {
            this.selection = selection;
            this.matches = matches;
            aggregation = selection.measure().aggregation();
            figures = matches.all().stream()
                    .map(match -> match.thing().figures().apply(selection.measure()))
                    .toList();
        }

        Parameter inEachPeriod() {
            return selection.table().hasPeriods()
                    ? Parameter.choosing(period -> combine(PeriodSet.of(period), match -> Parameter.ONE))
                    : ofTheRun();
        }

        Parameter over(PeriodSet window) {
            if (!selection.table().hasPeriods()) {
                return ofTheRun();
            }
            Parameter chance = aggregation == Aggregation.TOTAL ? Parameter.ONE : Parameter.PROBABILITY;
            Parameter combined =
                    combine(window, match -> selection.weight(match.thing()).times(chance));
            return (aggregation == Aggregation.LEVEL
                            ? combined.over(
                                    Selection.DURATION.times(chance).summedOver(any -> window.and(matches.periods())))
                            : combined)
                    .frozenIn(window.get(0));
        }

        private Parameter ofTheRun() {
            return combine(selection.world().timeline().periods(), match -> Parameter.ONE);
        }

        private Parameter combine(PeriodSet window, Function<Match<ResultSeries>, Parameter> weightOf) {
            List<Parameter> sums = new ArrayList<>();
            List<Parameter> weights = new ArrayList<>();
            boolean anyCell = false;
            for (int k = 0; k < figures.size(); k++) {
                Match<ResultSeries> match = matches.all().get(k);
                PeriodSet present = window.and(match.periods());
                PeriodSet filled = present.where(figures.get(k), cell -> !Double.isNaN(cell));
                anyCell |= !present.isEmpty();
                if (!filled.isEmpty()) {
                    Parameter weight = weightOf.apply(match).times(match.share());
                    sums.add(figures.get(k).times(weight).summedOver(any -> filled));
                    weights.add(weight.summedOver(any -> filled));
                }
            }
            Parameter sum = Parameter.sum(sums).frozenIn(window.get(0));
            return aggregation == Aggregation.PRICE
                    ? sum.over(Parameter.sum(weights).frozenIn(window.get(0)))
                    : anyCell && sums.isEmpty() ? Parameter.BLANK : sum;
        }
    }
}
