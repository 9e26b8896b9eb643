package io.walras.engine;

import io.walras.market.accounts.Report;
import io.walras.market.formula.Evaluation;
import io.walras.market.formula.Selection;
import io.walras.market.formula.WrittenResults;
import io.walras.market.world.ResultSeries;
import io.walras.market.world.World;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import io.walras.tables.formula.Formula;
import io.walras.tables.formula.Formula.Reference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The values of any formulas in one run. It holds on to the tables that it has read. */
public final class FormulaValues {
    private final World world;
    private final Function<String, Optional<ResultTable>> tables;
    private final WrittenResults written;
    private final Map<String, List<ResultSeries>> read = new HashMap<>();

    FormulaValues(World world, Function<String, Optional<ResultTable>> tables) {
        this.world = world;
        this.tables = tables;
        written = new WrittenResults(world);
    }

    /**
     * One for each window.
     *
     * @param over period, year or all
     * @throws io.walras.tables.formula.FormulaException if it names what the run does not have
     */
    public List<Formulas.Value> of(Formula formula, String over) {
        for (Reference measure : formula.references()) {
            Selection selection = Selection.of(world, Formulas.TABLES, measure);
            selection.requireAmong(rows(selection.table()));
        }
        Evaluation evaluation = evaluation();
        return Indicators.windows(over, world.timeline().periods()).stream()
                .map(window -> new Formulas.Value(
                        window.year(),
                        window.period(),
                        window.value(evaluation, formula).at(window.last())))
                .toList();
    }

    Evaluation evaluation() {
        return Indicators.evaluation(world, this::rows);
    }

    private List<ResultSeries> rows(ResultSchema schema) {
        return read.computeIfAbsent(
                schema.name(),
                name -> tables.apply(name)
                        .map(table -> name.equals(Report.SUMMARY.name())
                                ? written.readSummary(table)
                                : written.read(schema, table))
                        .orElse(List.of()));
    }
}
