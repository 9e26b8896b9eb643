package io.walras.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one edit did to one table. The log stores this as JSON, so the names of its components must not change. */
record TableChange(String table, List<String> columnsBefore, List<String> columnsAfter, List<RowChange> rows) {
    /** A row added (no before), deleted (no after) or changed. */
    record RowChange(@Nullable StoredRow before, @Nullable StoredRow after) {
        int number() {
            return Objects.requireNonNull(before == null ? after : before).number();
        }
    }

    static TableChange between(StoredTable before, StoredTable after) {
        List<StoredRow> old = before.rows();
        List<StoredRow> now = after.rows();
        int shorter = Math.min(old.size(), now.size());
        int head = 0;
        while (head < shorter && old.get(head).equals(now.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            tail++;
        }
        Map<Integer, StoredRow> unmatched = new LinkedHashMap<>();
        old.subList(head, old.size() - tail).forEach(row -> unmatched.put(row.number(), row));
        List<RowChange> rows = new ArrayList<>();
        for (StoredRow row : now.subList(head, now.size() - tail)) {
            StoredRow was = unmatched.remove(row.number());
            if (!row.equals(was)) {
                rows.add(new RowChange(was, row));
            }
        }
        unmatched.values().forEach(row -> rows.add(new RowChange(row, null)));
        return new TableChange(before.name(), before.columns(), before.allSlots(after.columns()), rows);
    }

    boolean changesAnything() {
        return !rows.isEmpty() || !columnsBefore.equals(columnsAfter);
    }

    TableChange inverse() {
        return new TableChange(
                table,
                columnsAfter,
                columnsBefore,
                rows.stream()
                        .map(row -> new RowChange(row.after(), row.before()))
                        .toList());
    }

    /**
     * A variant's first change to a parent's line adds a row, which later changes share. Once they do, the first counts
     * as a change to its own cells, so that it can be undone without them.
     */
    TableChange asSeenIn(LayeredTable view) {
        Map<Integer, StoredRow> differences = new HashMap<>();
        for (Line line : view.replacesWhole() ? List.<Line>of() : view.lines()) {
            if (line.own() != null && line.inherited() != null) {
                differences.put(line.own().number(), line.own());
            }
        }
        List<Integer> key = view.schema().stream()
                .flatMap(schema -> schema.identity().stream())
                .map(column -> view.own().slot(column.name()))
                .toList();
        List<RowChange> seen = rows.stream()
                .map(row -> row.before() == null
                                && row.after() != null
                                && !row.after().equals(differences.getOrDefault(row.number(), row.after()))
                        ? new RowChange(row.after().only(key), row.after())
                        : row)
                .toList();
        return new TableChange(table, columnsBefore, columnsAfter, seen);
    }

    /**
     * Takes this change back in a table that may have moved on, leaving alone whatever was written since.
     *
     * @param left is told of each cell or row that is left
     */
    StoredTable undoIn(StoredTable stored, Runnable left) {
        Map<Integer, StoredRow> current = new HashMap<>();
        stored.rows().forEach(row -> current.put(row.number(), row));
        Map<Integer, @Nullable StoredRow> undone = new HashMap<>();
        for (RowChange change : rows) {
            StoredRow now = current.get(change.number());
            if (Objects.equals(now, change.after())) {
                undone.put(change.number(), change.before());
            } else if (now != null && change.before() != null && change.after() != null) {
                undone.put(change.number(), undoCells(now, change.before(), change.after(), left));
            } else if (!Objects.equals(now, change.before())) {
                left.run();
            }
        }
        StoredTable table = stored.with(stored.columns(), undone);
        return table.with(undoColumns(table), Map.of());
    }

    private static StoredRow undoCells(StoredRow now, StoredRow before, StoredRow after, Runnable left) {
        StoredRow row = now.position().compareTo(after.position()) == 0 ? now.at(before.position()) : now;
        for (int slot = 0; slot < Math.max(before.cells().size(), after.cells().size()); slot++) {
            if (now.cell(slot).equals(after.cell(slot))) {
                row = row.with(slot, before.cell(slot));
            } else if (!before.cell(slot).equals(after.cell(slot))
                    && !now.cell(slot).equals(before.cell(slot))) {
                left.run();
            }
        }
        return row;
    }

    /** A column that still holds anything keeps a header. */
    private List<String> undoColumns(StoredTable table) {
        List<String> columns = new ArrayList<>();
        List<String> before = table.allSlots(columnsBefore);
        List<String> after = table.allSlots(columnsAfter);
        for (String now : table.columns()) {
            int slot = columns.size();
            String header = now.equals(after.get(slot)) ? before.get(slot) : now;
            boolean orphans = header.isEmpty()
                    && table.rows().stream().anyMatch(row -> !row.cell(slot).isEmpty());
            String kept = !orphans ? header : now.isEmpty() ? before.get(slot) : now;
            boolean taken = !kept.isEmpty() && !kept.equals(now) && table.slot(kept) >= columnsAfter.size();
            columns.add(taken ? kept + " (earlier)" : kept);
        }
        return columns;
    }
}
