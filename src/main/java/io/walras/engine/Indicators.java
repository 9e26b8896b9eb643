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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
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

    static ResultTable evaluate(World world, Evaluation evaluation) {
        ResultBuilder table = new ResultBuilder(RESULTS);
        for (InputRow row : world.rows(TABLE)) {
            Formula formula = FormulaParser.parse(row.text(FORMULA));
            PeriodSet existing =
                    world.timeline().periods().where(period -> row.entity().existsIn(period.moment()));
            values(evaluation, formula, row.text(OVER), existing, row.periods())
                    .forEach(value ->
                            table.add(row.text(NAME), value.year(), value.period(), value.value(), row.text(UNIT)));
        }
        return table.build();
    }

    /** A formula's value in each window of some periods, of those that end among the last ones. */
    static List<Formulas.Value> values(
            Evaluation evaluation, Formula formula, String over, PeriodSet periods, PeriodSet lasts) {
        if (over.equals("period")) {
            Parameter value = evaluation.inEachPeriod(formula);
            return lasts.stream()
                    .map(period -> new Formulas.Value(period.moment().year(), period.name(), value.at(period)))
                    .toList();
        }
        List<Formulas.Value> values = new ArrayList<>();
        periods.stream()
                .collect(Collectors.groupingBy(
                        period -> over.equals("year") ? period.moment().year() : "",
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((year, window) -> {
                    Period last = window.get(window.size() - 1);
                    if (lasts.contains(last)) {
                        values.add(new Formulas.Value(
                                year,
                                "",
                                evaluation.over(formula, PeriodSet.of(window)).at(last)));
                    }
                });
        return values;
    }
}
