package io.walras.ui.scenario.sheet;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * A request from {@code sheet-data.js}. Typing names its cell; the other kinds act on a range of the last reply's rows.
 *
 * @param view the rows to send back, and where the cursor is
 */
record SheetCall(
        Kind kind,
        @Nullable String row,
        @Nullable String column,
        @Nullable String seen,
        @Nullable String text,
        @Nullable Range range,
        View view) {

    enum Kind {
        LOOK,
        READ,
        OPTIONS,
        SORT,
        FILTER_BY_CELL,
        TYPE,
        PASTE,
        CLEAR,
        FILL,
        SCALE,
        INSERT,
        DUPLICATE,
        DELETE,
        REVERT,
        RENAME,
        RENAME_COLUMN,
        REMOVE_COLUMN,
        UNDO,
        REDO
    }

    /** Positions from 0, both ends included. */
    record Range(int top, int bottom, int left, int right) {
        static Range at(int row, int column) {
            return new Range(row, row, column, column);
        }
    }

    record View(
            int from,
            int size,
            @Nullable String row,
            @Nullable String column) {}

    String typed() {
        return requireNonNullElse(text, "");
    }

    Range selection() {
        return requireNonNullElse(range, Range.at(0, 0));
    }
}
