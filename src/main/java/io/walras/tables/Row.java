package io.walras.tables;

import java.util.List;

/**
 * One row as typed. A blank cell is the empty string.
 *
 * @param number what the user sees beside the row, from 1: its line in a file, or its id in a stored scenario
 */
public record Row(int number, List<String> cells) {
    /** The cell in a column; blank where the row is shorter than the header. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
}
