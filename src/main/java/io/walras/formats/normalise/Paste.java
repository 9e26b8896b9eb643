package io.walras.formats.normalise;

import io.walras.formats.csv.CsvInput;
import io.walras.formats.input.Grid;
import io.walras.formats.input.Grid.Line;
import io.walras.formats.input.Grid.Separator;
import io.walras.formats.input.ImportContext;
import io.walras.tables.BadInputException;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a block of cells from the clipboard: like a file if it has a header, and else cell for cell. */
public final class Paste {
    private Paste() {}

    public static Sheet read(
            String table, List<String> columns, String text, Normaliser normaliser, ImportContext reading)
            throws IOException {
        Headings headings = normaliser.headings(table);
        if (hasHeader(text, columns, headings)) {
            return normaliser
                    .normalise(List.of(CsvInput.read(new StringReader(text), headings, reading)))
                    .get(0);
        }
        // Only tabs part the cells then, since one column of 1,5 and 2,5 looks just like CSV.
        Grid grid = CsvInput.split(new StringReader(text), new Grid(headings.table(), Separator.TAB, reading));
        return normaliser
                .finish(new ArrayList<>(List.of(cellForCell(grid, columns, headings, reading))), KnownTimes.UNKNOWN)
                .get(0);
    }

    /** Two known names make a header; one does only at the top, and with nothing but names beside it. */
    private static boolean hasHeader(String text, List<String> columns, Headings headings) {
        Grid start = CsvInput.sample(text, headings);
        if (start.lines().isEmpty()) {
            return false;
        }
        int index = headings.findHeader(start);
        Line line = start.lines().get(index);
        int known = headings.countKnown(start, line);
        Set<String> expected = columns.stream().map(Names::fold).collect(Collectors.toSet());
        List<String> cells = Arrays.asList(start.cells(line));
        boolean onlyNames =
                cells.stream().allMatch(cell -> Numeral.parse(cell).isEmpty() || KnownTimes.UNKNOWN.isPeriod(cell));
        return (known > 1 && onlyNames)
                || (index == 0 && known == 1 && onlyNames && (cells.size() == 1 || opensWithKey(cells, headings)))
                || (index == 0 && cells.stream().map(Names::fold).allMatch(expected::contains));
    }

    private static boolean opensWithKey(List<String> cells, Headings headings) {
        Column first = headings.parse(cells.get(0), KnownTimes.UNKNOWN).column();
        return first != null
                && headings.schema()
                        .filter(schema -> schema.key().contains(first))
                        .isPresent();
    }

    /** Blank lines stay, as blank rows, so that what follows them lands where it should. */
    private static RawTable cellForCell(Grid grid, List<String> columns, Headings headings, ImportContext reading) {
        int width = grid.lines().stream().mapToInt(Line::extent).max().orElse(0);
        if (width > columns.size()) {
            throw new BadInputException(
                    grid.at(0),
                    "The block is " + ImportContext.count(width, "column") + " wide, but there is room for "
                            + columns.size() + ". Paste further to the left, or copy the header too.");
        }
        List<Row> rows = new ArrayList<>();
        int next = 1;
        for (Line line : grid.lines()) {
            reading.spendRows(grid.at(next), line.number() - next);
            reading.spendCells(grid.at(next), (line.number() - next + 1L) * width - line.extent(), 0);
            for (; next < line.number(); next++) {
                rows.add(new Row(rows.size() + 1, Arrays.asList(grid.cells(new Line(next, "", 0, 0), width))));
            }
            rows.add(new Row(rows.size() + 1, Arrays.asList(grid.cells(line, width))));
            next = line.number() + 1 + (int) line.packed().lines().skip(1).count();
        }
        List<Heading> targets = new ArrayList<>();
        columns.subList(0, width)
                .forEach(name -> targets.add(Heading.of(
                        name,
                        headings.schema().flatMap(schema -> schema.column(name)).orElse(null))));
        return new RawTable(grid.name(), grid.separator(), targets, rows);
    }
}
