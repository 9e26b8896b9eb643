package io.walras.ui.run.tables;

import io.walras.analysis.Pivot;
import io.walras.analysis.TableQuery;
import io.walras.analysis.TableRows;
import io.walras.tables.ResultCatalog;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultTable;
import io.walras.ui.run.common.DriverLinks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The formula behind a cell of a table as it is shown; blank where it has no drivers. */
interface CellFormulas {
    String of(ResultTable rows, int row, String column);

    /** A pivot's cell has one if it folds as formulas do, and its rows were chosen by their names alone. */
    static CellFormulas in(String table, TableQuery query, TableRows kept, ResultTable whole, ResultCatalog catalog) {
        Pivot pivot = query.pivot();
        if (pivot == null) {
            return (rows, row, column) -> DriverLinks.cell(
                    table,
                    column,
                    name -> rows.column(name).map(found -> found.text(row)).orElse(""));
        }
        boolean byPeriod = List.of(pivot.rows(), pivot.columns()).contains(TableRows.PERIOD);
        if (pivot.fold()
                        != Pivot.Fold.of(catalog.measure(table, pivot.value()).aggregation(), byPeriod)
                                .get(0)
                || query.filters().keySet().stream()
                        .anyMatch(column -> whole.column(column).orElseThrow() instanceof Figures)) {
            return (rows, row, column) -> "";
        }
        Map<String, List<String>> chosen = new TreeMap<>();
        query.filters().keySet().forEach(column -> chosen.put(column, kept.distinct(column)));
        List<String> across = pivot.columns().isEmpty() ? List.of() : kept.distinct(pivot.columns());
        return (rows, row, column) -> {
            Map<String, List<String>> filters = new LinkedHashMap<>(chosen);
            filters.put(pivot.rows(), List.of(rows.columns().get(0).text(row)));
            if (!across.isEmpty()) {
                int position =
                        rows.columns().stream().map(ResultColumn::name).toList().indexOf(column);
                filters.put(pivot.columns(), List.of(across.get(position - 1)));
            }
            return DriverLinks.measure(table, pivot.value(), filters);
        };
    }
}
