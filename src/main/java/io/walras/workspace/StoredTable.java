package io.walras.workspace;

import io.walras.tables.Names;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One table of one scenario; of a variant, only its differences.
 *
 * @param columns a header for each slot. A removed column leaves its slot blank for good, so that the log stays true
 * @param rows in order
 * @param lastNumber the highest number that a row ever had
 */
record StoredTable(String name, List<String> columns, List<StoredRow> rows, int lastNumber) {
    static StoredTable empty(String name) {
        return new StoredTable(name, List.of(), List.of(), 0);
    }

    boolean exists() {
        return columns.stream().anyMatch(column -> !column.isEmpty());
    }

    /** The slot of a column, or -1. */
    int slot(String column) {
        return columns.stream().map(Names::fold).toList().indexOf(Names.fold(column));
    }

    boolean holds(String column, String text) {
        int slot = slot(column);
        return slot >= 0 && rows.stream().anyMatch(row -> row.cell(slot).equals(text));
    }

    /** This table with some rows, by number, put in or (where null) taken out. */
    StoredTable with(List<String> headers, Map<Integer, @Nullable StoredRow> changed) {
        List<StoredRow> kept = new ArrayList<>(rows.size() + changed.size());
        IntPredicate replaced = StoredRow.among(changed.keySet().stream().mapToInt(Integer::intValue));
        Map<Integer, @Nullable StoredRow> unplaced = new HashMap<>(changed);
        for (StoredRow row : rows) {
            if (!replaced.test(row.number())) {
                kept.add(row);
            } else if (changed.get(row.number()) != null
                    && StoredRow.ORDER.compare(changed.get(row.number()), row) == 0) {
                kept.add(Objects.requireNonNull(unplaced.remove(row.number())));
            }
        }
        if (kept.addAll(unplaced.values().stream().filter(Objects::nonNull).toList())) {
            kept.sort(StoredRow.ORDER);
        }
        int last = changed.keySet().stream().reduce(lastNumber, Math::max);
        return new StoredTable(name, allSlots(headers), kept, last);
    }

    /** With another text in each cell of a column that holds this one. */
    StoredTable replacing(String column, String from, String to) {
        int slot = slot(column);
        List<StoredRow> replaced = rows.stream()
                .map(row -> row.cell(slot).equals(from) ? row.with(slot, to) : row)
                .toList();
        return new StoredTable(name, columns, replaced, lastNumber);
    }

    /** These headers, with a blank for each further slot that this table has used. */
    List<String> allSlots(List<String> headers) {
        return IntStream.range(0, Math.max(headers.size(), columns.size()))
                .mapToObj(slot -> slot < headers.size() ? headers.get(slot) : "")
                .toList();
    }

    Sheet toSheet() {
        List<Integer> used = IntStream.range(0, columns.size())
                .filter(slot -> !columns.get(slot).isEmpty())
                .boxed()
                .toList();
        boolean gapless = used.size() == columns.size();
        return new Sheet(
                name,
                used.stream().map(columns::get).toList(),
                rows.stream()
                        .map(row -> new Row(
                                row.number(),
                                gapless
                                        ? row.cells()
                                        : StoredRow.trimmed(
                                                used.stream().map(row::cell).toList())))
                        .toList());
    }
}
