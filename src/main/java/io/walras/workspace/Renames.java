package io.walras.workspace;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.walras.engine.Engine;
import io.walras.tables.CoreTables;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * New names, all given at once, so that two may swap.
 *
 * <p>A variant that renames what it inherits stores just that, and sees its parents' rows through it. So those rows keep
 * their ids, and go on following the parent.
 */
record Renames(List<Rename> all) {
    /** They are stored as a table, which gives them a history. No table of a user's has a space in front. */
    static final String TABLE = " renames";

    private static final List<String> COLUMNS = List.of("table", "from", "to");

    /** The table is the one that gives the name. */
    record Rename(String table, String from, String to) {
        static Rename of(StoredRow row) {
            return new Rename(row.cell(0), row.cell(1), row.cell(2));
        }

        NameKind kind() {
            return new NameKind(Engine.catalog().table(table).orElseThrow());
        }

        private Map<String, String> cells() {
            return Map.of("table", table, "from", from, "to", to);
        }
    }

    /** From the parent's names to the variant's. */
    static Renames storedIn(StoredLayer variant) {
        return new Renames(variant.table(TABLE).rows().stream().map(Rename::of).toList());
    }

    /** The entities that have the same rows under another name, with nothing left under the old one. */
    static Renames between(Snapshot before, Snapshot after) {
        Set<Rename> found = new LinkedHashSet<>();
        for (String table : after.tableNames()) {
            LayeredTable old = before.table(table);
            LayeredTable now = after.table(table);
            // Where a variant's whole table takes the place of the parent's, the same number is another row.
            if (!now.givesNames() || (now.replacesWhole() && now.hasOwnRows() != old.hasOwnRows())) {
                continue;
            }
            Map<RowId, String> was = old.live().collect(toMap(Line::id, line -> line.text(0)));
            Set<String> oldNames = new HashSet<>(was.values());
            Set<String> newNames = now.live().map(line -> line.text(0)).collect(toSet());
            now.live()
                    .map(line -> new Rename(table, was.getOrDefault(line.id(), ""), line.text(0)))
                    .filter(rename -> !rename.from().isEmpty() && !newNames.contains(rename.from()))
                    .filter(rename -> !rename.to().isEmpty() && !oldNames.contains(rename.to()))
                    .forEach(found::add);
        }
        return new Renames(List.copyOf(found));
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    Renames only(Predicate<Rename> wanted) {
        return new Renames(all.stream().filter(wanted).toList());
    }

    Renames inverse() {
        return new Renames(all.stream()
                .map(one -> new Rename(one.table(), one.to(), one.from()))
                .toList());
    }

    StoredLayer applyTo(StoredLayer layer) {
        if (isEmpty()) {
            return layer;
        }
        StoredLayer renamed = layer;
        for (StoredTable table : layer.tables().values()) {
            renamed = renamed.with(applyTo(table));
        }
        return renamed;
    }

    /** The rows keep their order. */
    StoredTable applyTo(StoredTable table) {
        TableSchema schema = isEmpty() || table.name().equals(TABLE)
                ? null
                : Engine.catalog().table(table.name()).orElse(null);
        if (schema == null) {
            return table;
        }
        Map<Integer, Map<String, String>> bySlot = new HashMap<>();
        List<String> columns = new ArrayList<>(table.columns());
        for (Rename rename : all) {
            for (String column : rename.kind().placesIn(schema)) {
                bySlot.computeIfAbsent(table.slot(column), slot -> new HashMap<>())
                        .put(rename.from(), rename.to());
            }
            if (schema.equals(CoreTables.SERIES)
                    && schema.name().equals(rename.table())
                    && table.slot(rename.from()) >= 0) {
                columns.set(table.slot(rename.from()), rename.to());
            }
        }
        List<StoredRow> rows =
                table.rows().stream().map(row -> renamed(row, bySlot)).toList();
        return new Mentions(all).applyTo(schema, new StoredTable(table.name(), columns, rows, table.lastNumber()));
    }

    private static StoredRow renamed(StoredRow row, Map<Integer, Map<String, String>> bySlot) {
        StoredRow renamed = row;
        for (Map.Entry<Integer, Map<String, String>> slot : bySlot.entrySet()) {
            String name = slot.getValue().get(row.cell(slot.getKey()));
            renamed = name == null ? renamed : renamed.with(slot.getKey(), name);
        }
        return renamed;
    }

    /** A scenario that gives these names, some of which stand in the rows of its parents too. */
    StoredLayer giveIn(StoredLayer layer, Predicate<Rename> inherited) {
        Renames earlier = storedIn(layer);
        Renames added = only(rename -> !earlier.replaces(rename.table(), rename.from()) && inherited.test(rename));
        return added.addTo(rewrite(
                applyTo(layer), old -> new Rename(old.table(), old.from(), nameFor(old.table(), old.to()))));
    }

    /** A variant that had given these names, and goes back to its parent's. */
    StoredLayer takeBackIn(StoredLayer variant) {
        return rewrite(
                inverse().applyTo(variant),
                old -> all.contains(old) ? new Rename(old.table(), old.from(), old.from()) : old);
    }

    /** A variant whose parent has given these names. Where it has a name of its own, it keeps that. */
    StoredLayer followIn(StoredLayer variant) {
        return rewrite(
                reaching(variant).applyTo(variant),
                old -> new Rename(old.table(), nameFor(old.table(), old.from()), old.to()));
    }

    /** Of a parent's renames, those that show in this variant, and so may in its own variants. */
    Renames reaching(StoredLayer variant) {
        Renames own = storedIn(variant);
        return only(
                one -> !own.replaces(one.table(), one.from()) && !own.inverse().replaces(one.table(), one.from()));
    }

    private boolean replaces(String table, String name) {
        return !nameFor(table, name).equals(name);
    }

    private String nameFor(String table, String name) {
        return all.stream()
                .filter(rename -> rename.table().equals(table) && rename.from().equals(name))
                .map(Rename::to)
                .findFirst()
                .orElse(name);
    }

    private StoredLayer addTo(StoredLayer layer) {
        TableDraft draft = new TableDraft(layer.table(TABLE));
        COLUMNS.forEach(draft::slot);
        all.forEach(rename -> draft.write(draft.append(), rename.cells()));
        return isEmpty() ? layer : layer.with(draft.result());
    }

    /** Changes the stored renames in their rows, and drops those that no longer rename. */
    private static StoredLayer rewrite(StoredLayer layer, UnaryOperator<Rename> change) {
        StoredTable stored = layer.table(TABLE);
        TableDraft draft = new TableDraft(stored);
        for (StoredRow row : stored.rows()) {
            Rename rename = change.apply(Rename.of(row));
            if (rename.from().equals(rename.to())) {
                draft.remove(row);
            } else {
                draft.write(row, rename.cells());
            }
        }
        return stored.exists() ? layer.with(draft.result()) : layer;
    }
}
