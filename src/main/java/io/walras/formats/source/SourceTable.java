package io.walras.formats.source;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.tables.Problem;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The table in a publisher's file. Its columns have names of their own, and its rows are numbered by their lines.
 *
 * @param sheets the names of all the tables in the file
 * @param leftOut the lines beneath the header that are no data
 */
public record SourceTable(
        Sheet sheet, Grid.Separator separator, List<String> sheets, List<LeftOut> leftOut, List<Problem> warnings) {

    public static final SourceTable NONE =
            new SourceTable(new Sheet("", List.of(), List.of()), Grid.Separator.COMMA, List.of(), List.of(), List.of());

    public List<String> columns() {
        return sheet.columns();
    }

    public List<Row> rows() {
        return sheet.rows();
    }

    /** The first of these that the table has, as it spells it. */
    public Optional<String> find(String... columns) {
        return Stream.of(columns)
                .map(sheet::indexOf)
                .filter(index -> index >= 0)
                .map(columns()::get)
                .findFirst();
    }

    /** The position of a column that a mapping names. */
    public int indexOf(String column) {
        int index = sheet.indexOf(column);
        if (index < 0) {
            throw new BadInputException(
                    Cell.of(sheet.name()),
                    "The mapping needs a column " + Names.quote(column) + ", which this file lacks. "
                            + Names.suggest(column, columns(), "It has " + ImportContext.list(columns()) + "."));
        }
        return index;
    }

    /** A column's texts that are not blank, each once, in the order of the file. */
    public List<String> values(String column) {
        int index = indexOf(column);
        return rows().stream()
                .map(row -> row.cell(index))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    public Cell at(Row row, String column) {
        return new Cell(0, sheet.name(), row.number(), column);
    }

    public SourceTable with(List<String> columns, List<Row> rows) {
        return new SourceTable(new Sheet(sheet.name(), columns, rows), separator, sheets, leftOut, warnings);
    }
}
