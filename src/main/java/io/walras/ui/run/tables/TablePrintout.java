package io.walras.ui.run.tables;

import io.walras.analysis.Digits;
import io.walras.analysis.Wording;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultTable;
import io.walras.ui.run.common.WideTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A table view as it goes on paper. A page must hold it before printing begins, so a long one is cut, and says so. */
final class TablePrintout {
    private static final int MOST_ROWS = 1_000;
    private static final int MOST_CELLS = 12_000;

    private TablePrintout() {}

    static WideTable.Printout of(ResultTable shown, Map<String, String> filters, UnaryOperator<String> heading) {
        int rows = Math.min(
                shown.size(),
                Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, shown.columns().size())));
        List<String> notes = new ArrayList<>();
        new TreeMap<>(filters).forEach((column, filter) -> notes.add(Wording.heading(column) + ": " + filter + "."));
        if (rows < shown.size()) {
            notes.add("Only the first " + Digits.of(rows) + " of " + Wording.count(shown.size(), "row")
                    + " are printed. Filter the table, or save it as a file, for the rest.");
        }
        return new WideTable.Printout(
                shown.columns().stream().map(ResultColumn::name).map(heading).toList(),
                shown.columns().stream().map(Figures.class::isInstance).toList(),
                IntStream.range(0, rows)
                        .mapToObj(row -> ResultGrid.cells(shown, row))
                        .toList(),
                String.join(" ", notes));
    }
}
