package io.walras.tables;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A merged row with its cells read. Arrays follow the order of the schema's columns. */
final class Entry {
    final MergedRow row;
    final String[] texts;
    final double[] numbers;
    final @Nullable Series[] series;
    /** Made on demand and then shared, as a row may be the source of a limit in every hour of a year. */
    private @Nullable Cell @Nullable [] cells;

    Entry(MergedRow row, int width) {
        this.row = row;
        texts = new String[width];
        numbers = new double[width];
        series = new Series[width];
        Arrays.fill(texts, "");
    }

    Cell cell(Table.Slot slot) {
        if (cells == null) {
            cells = new Cell[texts.length];
        }
        Cell cell = cells[slot.index()];
        if (cell == null) {
            cell = row.origin(slot.position()).in(slot.column().name());
            cells[slot.index()] = cell;
        }
        return cell;
    }
}
