package io.walras.formats.write;

import io.walras.tables.BadInputException;
import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes a layer so that the reader gives it back. Streams are left open. */
public final class ScenarioWriter {
    private final Catalog catalog;

    public ScenarioWriter(Catalog catalog) {
        this.catalog = catalog;
    }

    /** A table with a header and no rows. That of periods has no parent column, which even blank would make a tree. */
    public static Sheet template(TableSchema schema) {
        List<Column> treeColumns =
                schema.equals(CoreTables.PERIODS) ? List.of(CoreTables.PARENT, CoreTables.PROBABILITY) : List.of();
        List<String> header = Stream.of(schema.key(), schema.values(), schema.identity())
                .flatMap(List::stream)
                .filter(column -> !treeColumns.contains(column))
                .map(Column::name)
                .distinct()
                .toList();
        return new Sheet(schema.name(), header, List.of());
    }

    /** A blank scenario with every table. */
    public Layer template() {
        return new Layer(
                "template",
                catalog.tables().stream().map(ScenarioWriter::template).toList());
    }

    public void csv(Sheet sheet, OutputStream out) throws IOException {
        CsvOutput.write(table(sheet), out);
    }

    public void folder(Layer layer, Path folder) throws IOException {
        CsvOutput.folder(tables(layer), folder);
    }

    public void zip(Layer layer, OutputStream out) throws IOException {
        CsvOutput.zip(tables(layer), out);
    }

    /** Throws {@link BadInputException}, before writing anything, if a table is too long for a sheet. */
    public void workbook(Layer layer, OutputStream out) throws IOException {
        for (Sheet sheet : layer.sheets()) {
            if (sheet.rows().size() > WorkbookOutput.ROWS_PER_SHEET) {
                throw new BadInputException(
                        Cell.of(sheet.name()),
                        "The table has more rows than a workbook's sheet can hold. Export a zip instead.");
            }
        }
        WorkbookOutput.write(tables(layer), out);
    }

    private List<OutputTable> tables(Layer layer) {
        return layer.sheets().stream().map(this::table).toList();
    }

    private OutputTable table(Sheet sheet) {
        return new OutputTable.Input(sheet, catalog.table(sheet.name()));
    }
}
