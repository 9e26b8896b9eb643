package io.walras.engine;

import static io.walras.market.model.Results.label;

import io.walras.market.accounts.LiveResults;
import io.walras.market.accounts.LiveResults.Plan;
import io.walras.market.formula.Selection;
import io.walras.market.sensitivity.Sensitivities;
import io.walras.market.world.Horizon;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.World;
import io.walras.tables.Aggregation;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.NumberCell;
import io.walras.tables.Problem;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import io.walras.tables.Type;
import io.walras.tables.formula.Formula;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.FormulaParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What drives one result: a solve, and the derivative of a formula by every number in the scenario.
 *
 * @param value the formula's, over all periods; NaN if there is no answer, or the formula divides by 0
 * @param table largest elasticity first; empty if there is no value
 */
public record Drivers(Outcome outcome, double value, ResultTable table) {
    public static final ResultSchema SCHEMA = ResultSchema.of(
                    "drivers", "The derivative of a formula by each number in the scenario.")
            .keyedBy(
                    label("table", "The cell's table; settings for a setting."),
                    label("layer", "0 for the scenario, then each variant; blank for a setting at its default."),
                    label("row", "The cell's row."),
                    label("column", "The cell's column."))
            .labelled(label("name", "The row's key, joined by /."))
            .with(
                    Measure.of("value", Aggregation.NONE, "", "The cell's; blank where it names a series."),
                    Measure.of(
                            "derivative",
                            Aggregation.NONE,
                            "",
                            "The change of the formula for each unit more in the cell."),
                    Measure.of(
                            "elasticity",
                            Aggregation.NONE,
                            "",
                            "The same in percent for each percent; blank when the formula is 0."))
            .followedBy(label("kink", "yes where the two directions may differ."));

    /** @param byScale the derivative by a factor on the cell */
    private record Driver(NumberCell input, double derivative, double byScale, boolean kink) {}

    static Drivers of(List<Layer> layers, String text, SolveOptions options) {
        RollingHorizon run = new RollingHorizon(layers, options, true);
        Worlds worlds = run.worlds();
        Formula formula = read(worlds.actual(), text);
        Outcome outcome = run.solve();
        ResultBuilder table = new ResultBuilder(SCHEMA);
        if (outcome.verdict() != Outcome.Verdict.SOLVED) {
            return new Drivers(outcome, Double.NaN, table.build());
        }
        List<Plan> plans = run.plans().stream()
                .map(plan -> new Plan(plan.answer().withZeros(), plan.settled()))
                .toList();
        LiveResults results = new LiveResults(worlds.actual(), plans);
        PeriodSet periods = worlds.actual().timeline().periods();
        Parameter result =
                Indicators.evaluation(worlds.actual(), results::series).over(formula, periods);
        double value = result.at(periods.get(0));
        List<Problem> findings = new ArrayList<>(outcome.findings());
        if (!Double.isNaN(value)) {
            Sensitivities sensitivities =
                    new Sensitivities(plans.stream().map(Plan::answer).toList(), partials -> {
                        result.differentiate(periods.get(0), 1, partials);
                        results.differentiateAccounts(partials);
                    });
            write(worlds, sensitivities, value, table);
            if (!sensitivities.isUnique()) {
                findings.add(
                        Problem.warning(
                                Cell.NOWHERE,
                                "The formula's value is not unique, as it rests on a tie or on a limit that just binds. The cells that act on that part of it are marked as kinks."));
            }
        }
        addNotes(worlds, plans, value, findings);
        return new Drivers(
                new Outcome(outcome.verdict(), outcome.message(), findings, outcome.tables()), value, table.build());
    }

    private static Formula read(World world, String text) {
        try {
            new Formulas(world).check(text, false);
            Formula formula = FormulaParser.parse(text);
            for (Formula.Reference measure : formula.references()) {
                if (!covers(world, measure)) {
                    throw new FormulaException(
                            measure.span(),
                            "This only explains or restates other results, and has no drivers. Use prices.price, flows.shadow_price or the like.");
                }
            }
            return formula;
        } catch (FormulaException fault) {
            throw new BadInputException(
                    Cell.NOWHERE, "The formula " + Names.quote(text) + " cannot be used. " + fault.describe());
        }
    }

    /** Whether a column of a result table, or a measure of the summary, has drivers. */
    public static boolean covers(ResultSchema table, Measure measure) {
        return LiveResults.covers(table)
                && !ResolvedInputs.TABLES.contains(table)
                && measure.aggregation() != Aggregation.NONE;
    }

    private static boolean covers(World world, Formula.Reference measure) {
        Selection selection = Selection.of(world, Formulas.TABLES, measure);
        return selection.table().equals(Indicators.RESULTS)
                ? Indicators.named(world, selection).stream()
                        .flatMap(formula -> formula.references().stream())
                        .allMatch(inner -> covers(world, inner))
                : covers(selection.table(), selection.measure());
    }

    private static void write(Worlds worlds, Sensitivities sensitivities, double result, ResultBuilder table) {
        Stream<NumberCell> cells = worlds.actual().scenario().numberCells();
        (worlds.expected().equals(worlds.actual())
                        ? cells
                        : Stream.concat(cells, worlds.expected().scenario().numberCells())
                                .distinct())
                .map(input -> driver(input, sensitivities))
                .sorted(Comparator.comparingDouble((Driver driver) -> -Math.abs(driver.byScale()))
                        .thenComparingDouble(driver -> -Math.abs(driver.derivative())))
                .forEach(driver -> {
                    Cell cell = driver.input().cell();
                    table.add(
                            cell.table(),
                            cell.row() == 0 ? "" : Integer.toString(cell.layer()),
                            cell.row() == 0 ? "" : Integer.toString(cell.row()),
                            cell.row() == 0 ? "value" : cell.column(),
                            String.join("/", driver.input().key()),
                            driver.input().value(),
                            driver.derivative(),
                            result == 0 ? Double.NaN : driver.byScale() / result + 0.0,
                            driver.kink() ? "yes" : "no");
                });
    }

    /** A count of years acts in steps. At the end of its range a cell has one direction, and often switches a part of the model off. */
    private static Driver driver(NumberCell input, Sensitivities sensitivities) {
        Type.Range range = (Type.Range) input.column().type();
        double derivative = sensitivities.derivative(input.cell());
        boolean kink = sensitivities.isKink(input.cell())
                || !Double.isFinite(derivative)
                || range.whole()
                || input.column().unit().equals("years")
                || (derivative == 0 && (input.value() == range.least() || input.value() == range.most()));
        derivative = Double.isFinite(derivative) ? derivative : Double.NaN;
        return Double.isNaN(input.value())
                ? new Driver(input, Double.NaN, derivative, kink)
                : new Driver(input, derivative, derivative * input.value(), kink);
    }

    private static void addNotes(Worlds worlds, List<Plan> plans, double value, List<Problem> findings) {
        if (Double.isNaN(value)) {
            findings.add(Problem.warning(
                    Cell.NOWHERE,
                    "The formula has no value, and so no drivers: it divides by 0, or all its cells are blank."));
        }
        if (Horizon.isLimited(worlds.actual())) {
            findings.add(
                    Problem.warning(
                            Cell.NOWHERE,
                            "With limited foresight the drivers include how each plan responds, and what it hands on to the next. They leave out any change in what a plan must set aside for its own later limits."));
        }
        if (plans.stream()
                .anyMatch(plan -> !plan.answer().model().economy().lumpy().isEmpty())) {
            findings.add(Problem.warning(
                    Cell.NOWHERE, "The drivers keep the number of whole units in each order as it is."));
        }
    }
}
