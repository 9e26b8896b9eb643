package io.walras.workspace;

import io.walras.tables.Layer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables that one scenario holds itself, without its parents'. */
record StoredLayer(SortedMap<String, StoredTable> tables) {
    static final StoredLayer EMPTY = new StoredLayer(Collections.emptySortedMap());

    StoredTable table(String name) {
        return Objects.requireNonNullElseGet(tables.get(name), () -> StoredTable.empty(name));
    }

    StoredLayer with(StoredTable table) {
        SortedMap<String, StoredTable> changed = new TreeMap<>(tables);
        changed.put(table.name(), table);
        return new StoredLayer(changed);
    }

    /** After these changes, in their order. However many they are, each table is passed over once. */
    StoredLayer with(List<TableChange> changes) {
        StoredLayer layer = this;
        for (List<TableChange> ofTable : changes.stream()
                .collect(Collectors.groupingBy(TableChange::table))
                .values()) {
            Map<Integer, @Nullable StoredRow> rows = new HashMap<>();
            ofTable.forEach(change -> change.rows().forEach(row -> rows.put(row.number(), row.after())));
            TableChange last = ofTable.get(ofTable.size() - 1);
            layer = layer.with(table(last.table()).with(last.columnsAfter(), rows));
        }
        return layer;
    }

    /** What would turn this layer into the other. */
    List<TableChange> changesTo(StoredLayer other) {
        return Stream.concat(tables.keySet().stream(), other.tables.keySet().stream())
                .distinct()
                .map(name -> TableChange.between(table(name), other.table(name)))
                .filter(TableChange::changesAnything)
                .toList();
    }

    int rowCount() {
        return tables.values().stream().mapToInt(table -> table.rows().size()).sum();
    }

    /** The tables that are there for a user to see. */
    Stream<StoredTable> visible() {
        return tables.values().stream()
                .filter(table -> table.exists() && !table.name().equals(Renames.TABLE));
    }

    Layer toLayer(String name) {
        return new Layer(name, visible().map(StoredTable::toSheet).toList());
    }
}
