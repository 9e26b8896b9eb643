package io.walras.tables;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A row with its variants laid over it, which knows where each cell was typed. */
public final class MergedRow {
    private final Cell origin;
    private String[] texts;
    /** Null until a variant changes the row; then null for each cell that it left alone. */
    private @Nullable Cell @Nullable [] changes;

    MergedRow(Cell origin, String[] texts) {
        this.origin = origin;
        this.texts = texts;
    }

    /** The row that first named this entity. */
    public Cell origin() {
        return origin;
    }

    /** The row that gave this column its text. */
    public Cell origin(int column) {
        Cell change = changes == null || column < 0 || column >= changes.length ? null : changes[column];
        return change == null ? origin : change;
    }

    public String text(int column) {
        return column >= 0 && column < texts.length ? texts[column] : "";
    }

    void replace(int column, String text, Cell by) {
        if (column >= texts.length) {
            int width = texts.length;
            texts = Arrays.copyOf(texts, column + 1);
            Arrays.fill(texts, width, column, "");
        }
        if (changes == null || changes.length < texts.length) {
            changes = changes == null ? new Cell[texts.length] : Arrays.copyOf(changes, texts.length);
        }
        texts[column] = text;
        changes[column] = by;
    }
}
