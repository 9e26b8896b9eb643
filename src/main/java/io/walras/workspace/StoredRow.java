package io.walras.workspace;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One row as typed.
 *
 * @param number its id within its table, which no other row ever gets
 * @param position its place in the order; a decimal, so that there is always room between two rows
 * @param cells one for each slot of {@link StoredTable#columns()}, less the blank ones at the end
 */
record StoredRow(int number, BigDecimal position, List<String> cells) {
    static final Comparator<StoredRow> ORDER =
            Comparator.comparing(StoredRow::position).thenComparingInt(StoredRow::number);

    StoredRow {
        cells = trimmed(cells);
        position = position.scale() == 0
                ? position
                : new BigDecimal(position.stripTrailingZeros().toPlainString());
    }

    static List<String> trimmed(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return List.copyOf(size == cells.size() ? cells : cells.subList(0, size));
    }

    /** Tests for these row numbers without boxing, as an edit asks it of every row of its table. */
    static IntPredicate among(IntStream numbers) {
        int[] sorted = numbers.sorted().toArray();
        return number -> Arrays.binarySearch(sorted, number) >= 0;
    }

    String cell(int slot) {
        return slot >= 0 && slot < cells.size() ? cells.get(slot) : "";
    }

    StoredRow with(int slot, String text) {
        List<String> changed = new ArrayList<>(cells);
        while (changed.size() <= slot) {
            changed.add("");
        }
        changed.set(slot, text);
        return new StoredRow(number, position, changed);
    }

    /** With the cells of all other slots blank. */
    StoredRow only(List<Integer> slots) {
        return new StoredRow(
                number,
                position,
                IntStream.range(0, cells.size())
                        .mapToObj(slot -> slots.contains(slot) ? cells.get(slot) : "")
                        .toList());
    }

    StoredRow at(BigDecimal other) {
        return new StoredRow(number, other, cells);
    }
}
