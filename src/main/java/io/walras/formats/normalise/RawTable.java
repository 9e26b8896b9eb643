package io.walras.formats.normalise;

import io.walras.formats.input.Grid.Separator;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table on its way from a grid to a sheet. Each row has a cell for each heading, and cells are changed in place. */
record RawTable(String name, Separator separator, List<Heading> headings, List<Row> rows) {
    Cell at(int row, int column) {
        return new Cell(0, name, row, headings.get(column).title());
    }

    int indexOf(Column column) {
        return indexOf(column.name());
    }

    int indexOf(String title) {
        return headings.stream().map(Heading::title).toList().indexOf(title);
    }

    int[] numberColumns() {
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).holdsNumbers())
                .toArray();
    }

    /** Blanks when the table lacks the column. */
    Stream<String> cells(Column column) {
        int index = indexOf(column);
        return rows.stream().map(row -> row.cell(index));
    }

    RawTable without(IntPredicate dropped) {
        int[] kept =
                IntStream.range(0, headings.size()).filter(dropped.negate()).toArray();
        if (kept.length == headings.size()) {
            return this;
        }
        rows.replaceAll(row -> new Row(
                row.number(),
                Arrays.asList(IntStream.of(kept).mapToObj(row::cell).toArray(String[]::new))));
        return new RawTable(
                name,
                separator,
                new ArrayList<>(IntStream.of(kept).mapToObj(headings::get).toList()),
                rows);
    }

    Sheet toSheet() {
        rows.replaceAll(row -> new Row(row.number(), List.copyOf(row.cells())));
        return new Sheet(name, headings.stream().map(Heading::title).toList(), List.copyOf(rows));
    }
}
