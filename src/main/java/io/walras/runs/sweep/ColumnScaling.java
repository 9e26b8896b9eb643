package io.walras.runs.sweep;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.walras.tables.Catalog;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The cells that a parameter scales, and the variant that scales them. A cell that names a series gets a scaled copy of
 * it, so other users of that series are left alone.
 */
public final class ColumnScaling {
    private final SweepParameter parameter;
    private final TableSchema schema;
    private final Column column;
    private final Sheet sheet;
    private final Sheet series;
    private final Map<String, Integer> positions = new HashMap<>();
    /** The text to scale, by the identity of its row. */
    private final Map<List<String>, String> cells = new LinkedHashMap<>();
    /** The positions of the series that those cells name. */
    private final Map<String, Integer> named = new LinkedHashMap<>();

    /** The scenario has its variants laid over it, and the parameter has passed {@link PlanCheck}. */
    ColumnScaling(Catalog catalog, Layer scenario, SweepParameter parameter) {
        this.parameter = parameter;
        this.schema = catalog.table(parameter.table()).orElseThrow();
        this.column = schema.column(parameter.column()).orElseThrow();
        this.sheet = sheetOf(scenario, schema);
        this.series = sheetOf(scenario, CoreTables.SERIES);
        sheet.rows().stream()
                .collect(groupingBy(row -> texts(row, schema.key()), LinkedHashMap::new, toList()))
                .values()
                .forEach(this::choose);
        PlanCheck.require(
                !cells.isEmpty(),
                parameter.name() + " would scale nothing: no such row has a number in that column. Choose other rows.");
    }

    /** A table's columns that can be scaled. The headers matter for {@code series} alone, whose columns are open. */
    public static List<String> columnsOf(TableSchema table, List<String> headers) {
        if (table.equals(CoreTables.SERIES)) {
            return headers.stream()
                    .filter(header ->
                            table.column(header).filter(Column::isNumber).isPresent())
                    .toList();
        }
        // A variant replaces the periods whole, so it cannot change some of their cells.
        return table.equals(CoreTables.PERIODS)
                ? List.of()
                : table.values().stream()
                        .filter(Column::isNumber)
                        .map(Column::name)
                        .toList();
    }

    private static Sheet sheetOf(Layer scenario, TableSchema table) {
        return scenario.sheet(table.name()).orElse(new Sheet(table.name(), List.of(), List.of()));
    }

    /** Takes the rows of one entity. A plant's technology may stand in one row, and still picks all of the plant's. */
    private void choose(List<Row> rows) {
        List<Row> chosen = rows;
        for (Map.Entry<String, String> wanted : parameter.where().entrySet()) {
            Column chooser = schema.column(wanted.getKey()).orElseThrow();
            if (schema.identity().contains(chooser)) {
                chosen = chosen.stream()
                        .filter(row -> text(row, chooser).equals(wanted.getValue()))
                        .toList();
            } else if (rows.stream().noneMatch(row -> text(row, chooser).equals(wanted.getValue()))) {
                return;
            }
        }
        int broadestFilled = rows.stream()
                .filter(row -> !text(row, column).isEmpty())
                .mapToInt(this::narrowness)
                .min()
                .orElse(Integer.MAX_VALUE);
        for (Row row : chosen) {
            // A blank cell stands for the default, unless it takes its value from a broader row.
            boolean isDefault = text(row, column).isEmpty() && narrowness(row) <= broadestFilled;
            add(row, isDefault ? column.fallback() : text(row, column));
        }
    }

    private void add(Row row, String text) {
        double number = Numbers.parse(text);
        if (Double.isNaN(number) && !text.isEmpty()) {
            named.computeIfAbsent(text, series::indexOf);
        } else if (!Double.isFinite(number) || number == 0) {
            return;
        }
        cells.put(texts(row, schema.identity()), text);
    }

    /** A period outranks a year, and a year a season. */
    private int narrowness(Row row) {
        return !schema.varying()
                ? 0
                : weight(row, CoreTables.PERIOD, 4)
                        + weight(row, CoreTables.YEAR, 2)
                        + weight(row, CoreTables.SEASON, 1);
    }

    private int weight(Row row, Column narrowing, int weight) {
        return text(row, narrowing).isEmpty() ? 0 : weight;
    }

    private List<String> texts(Row row, List<Column> columns) {
        return columns.stream().map(one -> text(row, one)).toList();
    }

    private String text(Row row, Column of) {
        return of.canonical(row.cell(positions.computeIfAbsent(of.name(), sheet::indexOf)));
    }

    /** The cells that the variant holds. */
    int size() {
        return cells.size() + named.size() * series.rows().size();
    }

    /** Whether the two reach the same number, in which case one variant would undo the other. */
    boolean overlaps(ColumnScaling other) {
        boolean sameColumn = schema.equals(other.schema) && column.equals(other.column);
        return (sameColumn && cells.keySet().stream().anyMatch(other.cells::containsKey))
                || copies(other)
                || other.copies(this);
    }

    private boolean copies(ColumnScaling other) {
        return other.schema.equals(CoreTables.SERIES) && named.containsValue(series.indexOf(other.column.name()));
    }

    Layer by(String factorText) {
        double factor = Numbers.parse(factorText);
        Map<String, String> copies = new LinkedHashMap<>();
        Set<String> taken =
                new HashSet<>(series.columns().stream().map(Names::fold).toList());
        named.keySet().forEach(name -> {
            String copy = name + " × " + factorText;
            while (!taken.add(Names.fold(copy))) {
                copy += "'";
            }
            copies.put(name, copy);
        });
        List<List<String>> rows = new ArrayList<>();
        cells.forEach((identity, text) ->
                rows.add(join(identity, Stream.of(copies.getOrDefault(text, scale(text, factor))))));
        List<String> header = join(schema.identity().stream().map(Column::name).toList(), Stream.of(column.name()));
        List<Sheet> sheets = new ArrayList<>(List.of(Sheet.of(schema.name(), header, rows)));
        if (!copies.isEmpty()) {
            sheets.add(scaledSeries(copies.values().stream(), factor));
        }
        return new Layer(parameter.describe(factorText), sheets);
    }

    private Sheet scaledSeries(Stream<String> names, double factor) {
        int period = series.indexOf(CoreTables.PERIOD.name());
        List<List<String>> rows = series.rows().stream()
                .map(row ->
                        join(List.of(row.cell(period)), named.values().stream().map(at -> scale(row.cell(at), factor))))
                .toList();
        return Sheet.of(series.name(), join(List.of(CoreTables.PERIOD.name()), names), rows);
    }

    /** No limit stays no limit, and a whole number stays whole. */
    private String scale(String text, double factor) {
        double number = Numbers.parse(text);
        boolean whole = column.type() instanceof Range range && range.whole();
        return Double.isFinite(number) ? Numbers.format(whole ? Math.rint(number * factor) : number * factor) : text;
    }

    private static List<String> join(List<String> first, Stream<String> rest) {
        return Stream.concat(first.stream(), rest).toList();
    }
}
