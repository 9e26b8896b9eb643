package io.walras.engine;

import static io.walras.market.model.Results.label;

import io.walras.market.formula.Evaluation;
import io.walras.market.formula.Selection;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.ResultSeries;
import io.walras.market.world.World;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.formula.Formula;
import io.walras.tables.formula.FormulaParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Users' own measures: any formula on the results, worked out once the run is solved. */
final class Indicators implements AgentType {
    private static final Column NAME = Column.text("indicator", "The indicator's name.");
    static final Column FORMULA = Column.text(
                    "formula",
                    "Measures and numbers joined by + - * / and brackets, such as generation.output[technology=wind] / generation.output.")
            .mandatory();
    private static final Column OVER = Column.choice(
            "over",
            "Whether it has one value for the run, one for each year, or one for each period.",
            "all",
            "year",
            "period");
    private static final Column UNIT = Column.text("unit", "For display.");
    static final TableSchema TABLE = TableSchema.of(
                    Sector.POLICY,
                    "indicators",
                    "indicator",
                    "Measures of your own: a share, a mean price, self-sufficiency.")
            .keyedBy(NAME)
            .with(FORMULA, OVER, UNIT)
            .overTime();

    static final ResultSchema RESULTS = ResultSchema.of(
                    "indicators", "Each indicator's values. On a tree each measure in it is its expectation.")
            .keyedBy(
                    label("indicator", "The indicator."),
                    label("year", "Blank for an indicator over all years."),
                    label("period", "Blank for an indicator over a year or more."))
            .with(Measure.of("value", Aggregation.NONE, "", "Blank for a division by 0.")
                    .titled("Indicators")
                    .charted(ChartSpec.of(ChartSpec.Form.WINDOWS, "indicator")
                            .in("Indicators")
                            .titled("{indicator}")))
            .followedBy(label("unit", "As given."));

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(RESULTS);
    }

    @Override
    public void enter(Economy economy) {}

    /** The names of the result tables that the indicators read. */
    static Set<String> sources(World world) {
        return world.rows(TABLE).stream()
                .flatMap(row -> FormulaParser.parse(row.text(FORMULA)).references().stream())
                .map(measure ->
                        Selection.of(world, Formulas.TABLES, measure).table().name())
                .collect(Collectors.toSet());
    }

    /** Formulas on these results, to which it adds the indicators as one more table. */
    static Evaluation evaluation(World world, Function<ResultSchema, List<ResultSeries>> results) {
        return new Evaluation(
                world,
                Formulas.TABLES,
                table -> table.equals(RESULTS) ? series(world, evaluation(world, results)) : results.apply(table));
    }

    static ResultTable evaluate(World world, Evaluation evaluation) {
        ResultBuilder table = new ResultBuilder(RESULTS);
        ResultSeries.write(RESULTS, series(world, evaluation), first(world), table);
        return table.build();
    }

    /** A row for each window of each indicator, which is worked out only if its value is asked for. */
    static List<ResultSeries> series(World world, Evaluation evaluation) {
        List<ResultSeries> rows = new ArrayList<>();
        Map<String, Formula> parsed = new HashMap<>();
        for (InputRow row : world.rows(TABLE)) {
            String formula = row.text(FORMULA);
            PeriodSet existing =
                    world.timeline().periods().where(period -> row.entity().existsIn(period.moment()));
            windows(row.text(OVER), existing).stream()
                    .filter(window -> row.periods().contains(window.last()))
                    .forEach(window -> rows.add(new ResultSeries(
                            List.of(row.text(NAME), window.year(), window.period(), row.text(UNIT)),
                            first(world),
                            measure ->
                                    window.value(evaluation, parsed.computeIfAbsent(formula, FormulaParser::parse)))));
        }
        return rows;
    }

    private static PeriodSet first(World world) {
        return PeriodSet.of(world.timeline().periods().get(0));
    }

    /** The periods over which a formula has one value. Its year and its period are blank where it is wider. */
    record Window(String year, String period, PeriodSet periods) {
        Period last() {
            return periods.get(periods.size() - 1);
        }

        Parameter value(Evaluation evaluation, Formula formula) {
            return (period.isEmpty() ? evaluation.over(formula, periods) : evaluation.inEachPeriod(formula))
                    .frozenIn(last());
        }
    }

    static List<Window> windows(String over, PeriodSet periods) {
        if (over.equals("period")) {
            return periods.stream()
                    .map(period -> new Window(period.moment().year(), period.name(), PeriodSet.of(period)))
                    .toList();
        }
        List<Window> windows = new ArrayList<>();
        periods.stream()
                .collect(Collectors.groupingBy(
                        period -> over.equals("year") ? period.moment().year() : "",
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((year, some) -> windows.add(new Window(year, "", PeriodSet.of(some))));
        return windows;
    }

    /** The formulas of the indicators that a measure of their table matches. */
    static List<Formula> named(World world, Selection selection) {
        return selection.among(outline(world)).all().stream()
                .map(match -> match.thing().labels().get(0))
                .distinct()
                .flatMap(name -> world.find(TABLE, name).stream())
                .map(row -> FormulaParser.parse(row.text(FORMULA)))
                .toList();
    }

    static List<ResultSeries> outline(World world) {
        return series(world, evaluation(world, table -> List.of()));
    }
}
