package io.walras.formats.workbook;

import io.walras.formats.input.Grid;
import io.walras.formats.input.Grid.Line;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A block of cells that shows as one. Rows count from 1 and columns from 0, and the last of each belongs to it. */
record MergedCells(int top, int left, int bottom, int right) {
    /** Its text holds for each row and column that it covers. One that opens its row is a title, and stays one cell. */
    void fill(Grid grid) {
        List<Line> lines = grid.lines();
        int start = Collections.binarySearch(lines, new Line(top, "", 0, 0), Comparator.comparingInt(Line::number));
        if (start < 0 || left >= lines.get(start).extent()) {
            return;
        }
        String[] first = grid.cells(lines.get(start), left + 1);
        boolean opensRow = Arrays.stream(first, 0, left).allMatch(String::isEmpty);
        int last = opensRow ? left : Math.max(left, right);
        ImportContext.check(grid.at(top), last + 1L, Limits.COLUMNS, "columns in a table");
        for (int i = start;
                !first[left].isEmpty() && i < lines.size() && lines.get(i).number() <= bottom;
                i++) {
            String[] cells = grid.cells(lines.get(i), Math.max(lines.get(i).extent(), last + 1));
            Arrays.fill(cells, left, last + 1, first[left]);
            grid.replace(i, cells);
        }
    }
}
