package io.walras.workspace;

import io.walras.engine.Engine;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.util.List;
import java.util.function.Predicate;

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

    /**
     * The tables whose rows are parts of such an entity, as they have its name at the start of their key. What other
     * entities merely refer to, such as a node, has no parts.
     */
    List<TableSchema> parts() {
        List<TableSchema> users = Engine.catalog().tables().stream()
                .filter(other -> !usesIn(other).isEmpty())
                .toList();
        Predicate<TableSchema> isPart =
                other -> usesIn(other).equals(List.of(other.key().get(0).name()));
        return !table.equals(CoreTables.PERIODS) && users.stream().allMatch(isPart) ? users : List.of();
    }

    private boolean uses(TableSchema other, Column column) {
        if (table.equals(CoreTables.SERIES)) {
            return other.varying() && column.isNumber() && other.values().contains(column);
        }
        return column.type() instanceof Type.Reference reference
                ? reference.tables().contains(table.name())
                : table.equals(CoreTables.PERIODS) && other.equals(CoreTables.SERIES);
    }

    /** Whether any row holds this name, in any of these layers. */
    boolean standsIn(List<StoredLayer> layers, String name) {
        for (TableSchema other : Engine.catalog().tables()) {
            for (String column : placesIn(other)) {
                if (layers.stream().anyMatch(layer -> layer.table(other.name()).holds(column, name))) {
                    return true;
                }
            }
        }
        return false;
    }
}
