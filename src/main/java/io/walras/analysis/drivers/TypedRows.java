package io.walras.analysis.drivers;

import io.walras.analysis.RunUnits;
import io.walras.analysis.TableRows;
import io.walras.analysis.drivers.DriverRanking.Driver;
import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Overlay;
import io.walras.tables.Row;
import io.walras.tables.Setting;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of a run's inputs, for naming and addressing their cells. It reads a table when it is first asked for. */
public final class TypedRows {
    private final Catalog catalog;
    private final List<Layer> layers;
    private final Map<String, Sheet> merged = new HashMap<>();

    public TypedRows(Catalog catalog, List<Layer> layers) {
        this.catalog = catalog;
        this.layers = layers;
    }

    /** Its row's key, and the times to which the row is narrowed. */
    public String describe(Driver driver) {
        return driver.isSetting()
                ? driver.name()
                : identity(driver.cell()).values().stream()
                        .flatMap(List::stream)
                        .collect(Collectors.joining(" · "));
    }

    public String address(Driver driver) {
        Cell cell = driver.cell();
        return driver.isSetting() ? driver.name() : FormulaText.of(cell.table(), cell.column(), identity(cell));
    }

    public String unit(Driver driver, RunUnits units) {
        Cell cell = driver.cell();
        Optional<Column> column = driver.isSetting()
                ? catalog.setting(driver.name()).map(Setting::column)
                : schema(cell.table()).column(cell.column());
        String declared = column.map(Column::unit).orElse("");
        List<String> commodity = driver.isSetting() ? null : identity(cell).get(TableRows.COMMODITY);
        return commodity == null ? units.spell(declared) : units.spell(declared, commodity.get(0));
    }

    /** The addresses of the settings and of whole columns, and then of each thing's cells. */
    public Stream<String> addresses() {
        List<TableSchema> tables = catalog.tables().stream()
                .filter(table -> !sheet(table).rows().isEmpty())
                .toList();
        Stream<String> settings = catalog.settings().stream()
                .filter(setting -> setting.column().isNumber())
                .map(Setting::name);
        Stream<String> columns = tables.stream()
                .flatMap(table -> numberColumns(table).map(column -> FormulaText.of(table.name(), column, Map.of())));
        Stream<String> cells = tables.stream()
                .flatMap(table -> numberColumns(table)
                        .flatMap(column -> rows(table)
                                .map(row -> FormulaText.of(
                                        table.name(), column, FormulaText.filters(names(table.key()), row)))
                                .distinct()));
        return Stream.concat(Stream.concat(columns, settings), cells);
    }

    /** The row of a table, with the variants laid over it, whose first column has this name. */
    public Optional<UnaryOperator<String>> row(TableSchema table, String name) {
        return rows(table)
                .filter(row -> Names.same(row.apply(table.key().get(0).name()), name))
                .findFirst();
    }

    TableSchema schema(String table) {
        return catalog.table(table).orElseThrow();
    }

    /** Each gives its text in a column. */
    Stream<UnaryOperator<String>> rows(TableSchema table) {
        Sheet sheet = sheet(table);
        Map<String, Integer> positions = new HashMap<>();
        return sheet.rows().stream()
                .map(row -> column -> row.cell(positions.computeIfAbsent(column, sheet::indexOf))
                        .strip());
    }

    private Stream<String> numberColumns(TableSchema table) {
        Stream<Column> typed = sheet(table).columns().stream().flatMap(header -> table.column(header).stream());
        return Stream.concat(typed, table.values().stream())
                .filter(column -> column.isNumber() && !table.identity().contains(column))
                .map(Column::name)
                .distinct();
    }

    private Sheet sheet(TableSchema table) {
        return merged.computeIfAbsent(table.name(), name -> {
            List<Layer> alone = layers.stream()
                    .map(layer ->
                            new Layer(layer.name(), layer.sheet(name).stream().toList()))
                    .toList();
            return Overlay.flatten(catalog, alone).sheet(name).orElse(new Sheet(name, List.of(), List.of()));
        });
    }

    private Map<String, List<String>> identity(Cell cell) {
        Sheet sheet = layers.get(cell.layer()).sheet(cell.table()).orElseThrow();
        Row row = sheet.rows().stream()
                .filter(one -> one.number() == cell.row())
                .findFirst()
                .orElseThrow();
        return FormulaText.filters(
                names(schema(cell.table()).identity()),
                column -> row.cell(sheet.indexOf(column)).strip());
    }

    static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }
}
