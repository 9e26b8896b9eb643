package io.walras.formats.write;

import io.walras.formats.input.Grid;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import io.walras.tables.ResultTable;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A table of inputs or of results, as the writers need it. */
sealed interface OutputTable {
    String name();

    List<String> header();

    int size();

    String text(int row, int column);

    /** Whether a cell that reads as a number is one, and not a name such as 001. */
    boolean holdsNumbers(int column);

    /** What is declared of a column, for a workbook's help and lists. */
    Optional<Column> declared(int column);

    /** Every text that is not surely a number. */
    Stream<String> words();

    /** Excel needs the mark to read UTF-8, but it trips some scripts, so plain ASCII goes without. */
    default boolean needsByteOrderMark() {
        return !Stream.concat(header().stream(), words()).allMatch(Grid::isAscii);
    }

    private static boolean isValueOfSettingOrMeasure(String table, String column) {
        return column.equals("value") && (table.equals(CoreTables.SETTINGS.name()) || table.equals("summary"));
    }

    record Input(Sheet sheet, Optional<TableSchema> schema) implements OutputTable {
        @Override
        public String name() {
            return sheet.name();
        }

        @Override
        public List<String> header() {
            return sheet.columns();
        }

        @Override
        public int size() {
            return sheet.rows().size();
        }

        @Override
        public String text(int row, int column) {
            return sheet.rows().get(row).cell(column);
        }

        @Override
        public boolean holdsNumbers(int column) {
            return declared(column).filter(Column::isNumber).isPresent();
        }

        @Override
        public Optional<Column> declared(int column) {
            return schema.flatMap(known -> known.column(header().get(column)));
        }

        @Override
        public Stream<String> words() {
            return sheet.rows().stream().flatMap(row -> row.cells().stream());
        }
    }

    record Result(ResultTable table) implements OutputTable {
        @Override
        public String name() {
            return table.name();
        }

        @Override
        public List<String> header() {
            return table.columns().stream().map(ResultColumn::name).toList();
        }

        @Override
        public int size() {
            return table.size();
        }

        @Override
        public String text(int row, int column) {
            return table.columns().get(column).text(row);
        }

        @Override
        public boolean holdsNumbers(int column) {
            ResultColumn cells = table.columns().get(column);
            return cells instanceof Figures || isValueOfSettingOrMeasure(name(), cells.name());
        }

        @Override
        public Optional<Column> declared(int column) {
            return Optional.empty();
        }

        @Override
        public Stream<String> words() {
            return table.columns().stream()
                    .flatMap(cells -> cells instanceof Labels labels ? labels.dictionary().stream() : Stream.empty());
        }
    }
}
