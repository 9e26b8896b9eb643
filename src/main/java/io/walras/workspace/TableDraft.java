package io.walras.workspace;

import io.walras.tables.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stored table while it is being changed. It knows rows, slots and order, and nothing of variants. */
final class TableDraft {
    private final StoredTable start;
    private final List<String> columns;
    private final Map<String, Integer> slots = new HashMap<>();
    private final Map<Integer, @Nullable StoredRow> changed = new HashMap<>();
    private int lastNumber;
    private BigDecimal first;
    private BigDecimal last;

    TableDraft(StoredTable start) {
        this.start = start;
        this.columns = new ArrayList<>(start.columns());
        this.lastNumber = Math.max(1, start.lastNumber()); // Row 1 is the header, as in a file.
        List<StoredRow> rows = start.rows();
        this.first = rows.isEmpty() ? BigDecimal.ONE : rows.get(0).position();
        this.last = rows.isEmpty() ? BigDecimal.ONE : rows.get(rows.size() - 1).position();
    }

    StoredTable result() {
        return start.with(columns, changed);
    }

    /** The slot of a column, or -1. */
    int find(String column) {
        return slots.computeIfAbsent(
                column, name -> columns.stream().map(Names::fold).toList().indexOf(Names.fold(name)));
    }

    /** The slot of a column, which is added if it is new. */
    int slot(String column) {
        if (find(column) < 0) {
            columns.add("");
            name(columns.size() - 1, column);
        }
        return find(column);
    }

    void name(int slot, String header) {
        columns.set(slot, header.strip());
        slots.clear();
    }

    void removeColumn(int slot) {
        name(slot, "");
        rows().filter(row -> !row.cell(slot).isEmpty()).toList().forEach(row -> put(row.with(slot, "")));
    }

    /** Leaves just these headers, for a caller that goes on to write every row afresh. */
    void keepOnly(List<String> headers) {
        List<String> folded = headers.stream().map(Names::fold).toList();
        columns.replaceAll(column -> folded.contains(Names.fold(column)) ? column : "");
        slots.clear();
        headers.forEach(this::slot);
    }

    /** The rows as they now stand, in no order. */
    Stream<StoredRow> rows() {
        return Stream.concat(
                start.rows().stream().filter(row -> !changed.containsKey(row.number())),
                changed.values().stream().filter(Objects::nonNull));
    }

    /** A row as it now stands; null once it is removed. */
    @Nullable
    StoredRow current(StoredRow row) {
        return changed.getOrDefault(row.number(), row);
    }

    StoredRow put(StoredRow row) {
        changed.put(row.number(), row);
        lastNumber = Math.max(lastNumber, row.number());
        first = first.min(row.position());
        last = last.max(row.position());
        return row;
    }

    /** Writes cells, by column. A blank never adds a column: the mere presence of one can have a meaning. */
    StoredRow write(StoredRow row, Map<String, String> cells) {
        List<String> texts = new ArrayList<>(row.cells());
        cells.forEach((column, text) -> {
            int slot = text.isBlank() ? find(column) : slot(column);
            if (slot >= 0) {
                texts.addAll(Collections.nCopies(Math.max(0, slot + 1 - texts.size()), ""));
                texts.set(slot, text.strip());
            }
        });
        return put(new StoredRow(row.number(), row.position(), texts));
    }

    void remove(StoredRow row) {
        changed.put(row.number(), null);
    }

    StoredRow prepend() {
        return add(first.subtract(BigDecimal.ONE));
    }

    StoredRow moveToFront(StoredRow row) {
        return put(row.at(first.subtract(BigDecimal.ONE)));
    }

    StoredRow append() {
        return add(last.add(BigDecimal.ONE));
    }

    /** Blank rows just after one that was there at the start. */
    List<StoredRow> insertAfter(StoredRow row, int count) {
        BigDecimal gap = start.rows().stream()
                .map(other -> other.position().subtract(row.position()))
                .filter(distance -> distance.signum() > 0)
                .findFirst()
                .orElse(BigDecimal.valueOf(count + 1L));
        BigDecimal step = BigDecimal.ONE;
        while (step.multiply(BigDecimal.valueOf(count)).compareTo(gap) >= 0) {
            step = step.movePointLeft(1);
        }
        List<StoredRow> added = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            added.add(add(row.position().add(step.multiply(BigDecimal.valueOf(i)))));
        }
        return added;
    }

    StoredRow add(BigDecimal position) {
        return put(new StoredRow(lastNumber + 1, position, List.of()));
    }
}
