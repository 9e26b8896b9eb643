package io.walras.tables;

/** What was probably meant in a cell; with no row, as a column's name; with no column either, as a table's. */
public record Correction(Cell at, String from, String to) {
    /** Whether it would bring this table, or this column of it, into being. */
    boolean supplies(String table, String column) {
        return at.row() == 0
                && (at.column().isEmpty() ? to.equals(table) : at.table().equals(table) && to.equals(column));
    }
}
