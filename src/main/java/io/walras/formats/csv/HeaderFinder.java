package io.walras.formats.csv;

import io.walras.formats.input.Grid;

/** Knows a table's header when it sees it, which tells the right separator from a wrong one. */
public interface HeaderFinder {
    String table();

    /** The index of the line that is most like a header. The grid has a line. */
    int findHeader(Grid grid);

    /** How many of a line's cells name a column. */
    int countKnown(Grid grid, Grid.Line line);
}
