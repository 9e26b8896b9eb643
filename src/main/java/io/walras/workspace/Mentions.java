package io.walras.workspace;

import io.walras.engine.FormulaNames;
import io.walras.engine.Formulas;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.TableSchema;
import io.walras.workspace.Renames.Rename;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The cells that hold names among other text, and what they become under new names: formulas, and RulesOff. */
final class Mentions {
    private static final String SETTING = "setting";
    private static final String VALUE = "value";

    private final FormulaNames names;

    Mentions(List<Rename> renames) {
        names = new FormulaNames(renames.stream()
                .collect(Collectors.groupingBy(
                        Rename::table, Collectors.toMap(Rename::from, Rename::to, (first, second) -> first))));
    }

    /** A table has at most one such column. */
    static Optional<String> columnOf(TableSchema table) {
        return table.equals(CoreTables.SETTINGS)
                ? Optional.of(VALUE)
                : table.values().stream()
                        .filter(Formulas::standIn)
                        .map(Column::name)
                        .findFirst();
    }

    /** The new text of that column, given a row's cells. */
    String in(TableSchema table, UnaryOperator<String> cell) {
        String text = cell.apply(columnOf(table).orElseThrow());
        if (!table.equals(CoreTables.SETTINGS)) {
            return names.inFormula(text);
        }
        return Names.same(cell.apply(SETTING), Formulas.RULES_OFF.name()) ? names.inRulesOff(text) : text;
    }

    StoredTable applyTo(TableSchema schema, StoredTable table) {
        int slot = columnOf(schema).map(table::slot).orElse(-1);
        if (slot < 0) {
            return table;
        }
        List<StoredRow> rows = table.rows().stream()
                .map(row -> row.with(slot, in(schema, column -> row.cell(table.slot(column)))))
                .toList();
        return new StoredTable(table.name(), table.columns(), rows, table.lastNumber());
    }
}
