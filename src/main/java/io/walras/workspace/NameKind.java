package io.walras.workspace;

import io.walras.engine.Engine;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.util.List;

/** A sort of name that cells may hold, such as a node's or a series', and the columns in which it may stand. */
record NameKind(TableSchema table) {
    /** Whether the table's first column gives names, rather than using those of another table. */
    static boolean isGivenIn(TableSchema table) {
        return table.key().get(0).type() instanceof Type.Text
                && !table.equals(CoreTables.SERIES)
                && !table.equals(CoreTables.SETTINGS);
    }

    /** The columns of another table, or of this one, that use such a name. */
    List<String> usesIn(TableSchema other) {
        return other.columns().stream()
                .filter(column -> uses(other, column))
                .map(Column::name)
                .toList();
    }

    /** Those columns, and the one that gives the name. */
    List<String> placesIn(TableSchema other) {
        return other.columns().stream()
                .filter(column -> uses(other, column)
                        || (other.equals(table)
                                && isGivenIn(table)
                                && column.equals(table.key().get(0))))
                .map(Column::name)
                .toList();
    }

    private boolean uses(TableSchema other, Column column) {
        if (table.equals(CoreTables.SERIES)) {
            return other.varying() && column.isNumber() && other.values().contains(column);
        }
        return column.type() instanceof Type.Reference reference
                ? reference.tables().contains(table.name())
                : table.equals(CoreTables.PERIODS) && other.equals(CoreTables.SERIES);
    }

    /** Renames in the rows that a variant stores, after its parent has. */
    StoredLayer rename(StoredLayer layer, String from, String to) {
        StoredLayer renamed = layer;
        for (TableSchema other : Engine.catalog().tables()) {
            StoredTable stored = layer.table(other.name());
            TableDraft draft = new TableDraft(stored);
            for (String column : placesIn(other)) {
                int slot = draft.find(column);
                draft.rows()
                        .filter(row -> row.cell(slot).equals(from))
                        .toList()
                        .forEach(row -> draft.put(row.with(slot, to)));
            }
            if (other.equals(table) && table.equals(CoreTables.SERIES) && draft.find(from) >= 0) {
                draft.name(draft.find(from), to);
            }
            renamed = stored.exists() ? renamed.with(draft.result()) : renamed;
        }
        return renamed;
    }
}
