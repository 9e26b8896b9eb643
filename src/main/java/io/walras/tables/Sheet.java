package io.walras.tables;

import java.util.ArrayList;
import java.util.List;

/** One table as typed, mistakes included. An absent column differs from a blank one: see {@code periods.parent}. */
public record Sheet(String name, List<String> columns, List<Row> rows) {
    /** A sheet whose rows are numbered like the lines of a file under one header. */
    public static Sheet of(String name, List<String> columns, List<List<String>> cells) {
        List<Row> rows = new ArrayList<>(cells.size());
        cells.forEach(row -> rows.add(new Row(rows.size() + 2, row)));
        return new Sheet(name, columns, rows);
    }

    /** The position of a column, whatever its case, spaces or underscores; -1 when there is none. */
    public int indexOf(String column) {
        return columns.stream().map(Names::fold).toList().indexOf(Names.fold(column));
    }
}
