package io.walras.tables;

/**
 * A place in the input.
 *
 * @param layer the position in the list of layers
 * @param table blank for the scenario as a whole
 * @param row a {@link Row#number()}, or 0 for the table as a whole
 * @param column blank for the row as a whole
 */
public record Cell(int layer, String table, int row, String column) {
    public static final Cell NOWHERE = new Cell(0, "", 0, "");

    public static Cell of(String table) {
        return new Cell(0, table, 0, "");
    }

    public Cell in(String otherColumn) {
        return new Cell(layer, table, row, otherColumn);
    }

    /** For example "roads, row 4, column to". */
    public String describe() {
        return describe(Integer.toString(row));
    }

    /** For a reader who knows the row by another number. */
    public String describe(String rowLabel) {
        return table + (row == 0 ? "" : ", row " + rowLabel) + (column.isEmpty() ? "" : ", column " + column);
    }
}
