package io.walras.workspace;

import io.walras.tables.Column;
import io.walras.workspace.Difference.Kind;
import io.walras.workspace.Renames.Rename;
import io.walras.workspace.TableChange.RowChange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** What an edit did, as its author saw it: in a variant, from the value inherited to the one typed. */
final class EditEffects {
    private EditEffects() {}

    static List<Difference> of(Snapshot before, Snapshot after, List<TableChange> changes) {
        List<Difference> found = new ArrayList<>();
        List<Difference> renamed = new ArrayList<>();
        for (TableChange change : changes) {
            if (change.table().equals(Renames.TABLE)) {
                change.rows().forEach(row -> renaming(row).ifPresent(renamed::add));
                continue;
            }
            LayeredTable old = before.table(change.table());
            LayeredTable now = after.table(change.table());
            compareRows(old, now, change, found);
            compareColumns(old, now, change, found);
        }
        renamed.removeAll(found);
        found.addAll(0, renamed);
        return found;
    }

    /** A variant's name for something that it inherits. Without a row, that is the parent's name. */
    private static Optional<Difference> renaming(RowChange row) {
        Rename rename = Rename.of(Objects.requireNonNull(row.before() == null ? row.after() : row.before()));
        String before = row.before() == null ? rename.from() : rename.to();
        String after =
                row.after() == null ? rename.from() : Rename.of(row.after()).to();
        String column = rename.kind().table().key().get(0).name();
        return before.equals(after)
                ? Optional.empty()
                : Optional.of(new Difference(Kind.CHANGED, rename.table(), after, column, before, after));
    }

    private static void compareRows(LayeredTable old, LayeredTable now, TableChange change, List<Difference> found) {
        IntPredicate changed = StoredRow.among(change.rows().stream().mapToInt(RowChange::number));
        Set<RowId> ids = new LinkedHashSet<>();
        Stream.concat(now.lines().stream(), old.lines().stream())
                .filter(line -> line.own() != null && changed.test(line.own().number()))
                .forEach(line -> ids.add(line.id()));
        Map<RowId, Line> was = old.findAll(ids);
        Map<RowId, Line> is = now.findAll(ids);
        was.values().removeIf(Line::isRemoved);
        is.values().removeIf(Line::isRemoved);
        List<String> columns = Stream.concat(now.columns().stream(), old.columns().stream())
                .map(Column::name)
                .distinct()
                .toList();
        for (RowId id : ids) {
            Line from = was.get(id);
            Line to = is.get(id);
            if (from != null && to != null) {
                for (String column : columns) {
                    String before = old.text(from, column);
                    String after = now.text(to, column);
                    if (!before.equals(after)) {
                        found.add(new Difference(Kind.CHANGED, now.name(), now.label(to), column, before, after));
                    }
                }
            } else if (from != null) {
                found.add(Difference.ofRow(Kind.REMOVED, old.name(), old.label(from), values(old, from)));
            } else if (to != null) {
                found.add(Difference.ofRow(Kind.ADDED, now.name(), now.label(to), values(now, to)));
            }
        }
    }

    /** A column that came or went with no cell to show for it. */
    private static void compareColumns(LayeredTable old, LayeredTable now, TableChange change, List<Difference> found) {
        if (!change.rows().isEmpty()) {
            return;
        }
        change.columnsAfter().stream()
                .filter(column -> !column.isEmpty() && !old.stores(column))
                .forEach(column -> found.add(new Difference(Kind.ADDED, now.name(), "", column, "", "")));
        change.columnsBefore().stream()
                .filter(column -> !column.isEmpty() && !now.stores(column))
                .forEach(column -> found.add(new Difference(Kind.REMOVED, now.name(), "", column, "", "")));
    }

    private static Map<String, String> values(LayeredTable view, Line line) {
        Map<String, String> cells = new LinkedHashMap<>(view.cells(line));
        view.schema().ifPresent(schema -> schema.identity().forEach(column -> cells.remove(column.name())));
        return cells;
    }
}
