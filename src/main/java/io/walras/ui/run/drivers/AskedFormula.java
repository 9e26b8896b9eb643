package io.walras.ui.run.drivers;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.analysis.WindowSeries;
import io.walras.analysis.drivers.FormulaText;
import io.walras.analysis.drivers.TypedRows;
import io.walras.engine.Formulas;
import io.walras.tables.formula.Formula.Reference;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.FormulaParser;
import io.walras.ui.run.common.DriverLinks;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The formula whose drivers an address asks for. No formula can name an indicator, so {@code
 * indicators.value[indicator=NAME]}, with any year or period, stands for the indicator's own formula in that window.
 *
 * @param unit an indicator's; else blank
 */
record AskedFormula(String text, String unit) {
    private static final String FIRST = "summary.welfare";

    static AskedFormula of(String text, TypedRows inputs) {
        try {
            return ofIndicator(text, inputs).orElse(new AskedFormula(text, ""));
        } catch (FormulaException toBeShownInTheField) {
            return new AskedFormula(text.isBlank() ? FIRST : text, "");
        }
    }

    private static Optional<AskedFormula> ofIndicator(String text, TypedRows inputs) {
        if (!(FormulaParser.parse(text) instanceof Reference cell
                && cell.table().text().equals(WindowSeries.INDICATORS))) {
            return Optional.empty();
        }
        Map<String, List<String>> filters = FormulaText.filters(cell);
        String window = filters.containsKey(TableRows.PERIOD) ? TableRows.PERIOD : "year";
        return inputs.row(Formulas.INDICATORS, String.join("", filters.getOrDefault("indicator", List.of())))
                .map(row -> new AskedFormula(
                        DriverLinks.during(row.apply("formula"), window, filters.getOrDefault(window, List.of())),
                        row.apply("unit")));
    }

    String unit(SolvedRun results) {
        return unit.isEmpty() ? FormulaText.unit(results, FormulaParser.parse(text)) : unit;
    }
}
