package io.walras.workspace.reduction;

import io.walras.engine.Engine;
import io.walras.tables.BadInputException;
import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Overlay;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A scenario's periods in order, with its series over them. */
final class Chronology {
    /** What periods must share to be joined, so that rows for a year or a season hold as before. */
    record Kind(String year, String season, double weight, double repeats, String stretch) {}

    /** @param pinned whether a row names it, so that it must stay as it is */
    record Original(int index, String name, double hours, Kind kind, boolean pinned) {
        /** The hours that it stands for. */
        double duration() {
            return hours * kind.weight() * kind.repeats();
        }
    }

    final List<Original> periods = new ArrayList<>();

    /** By name, with NaN where there is no value. */
    final Map<String, double[]> series = new LinkedHashMap<>();

    /** The series that some cell names; all, if none does. */
    final List<String> used;

    /** Whether anything is traded as an amount in a period rather than as a rate. */
    final boolean hasAmounts;

    Chronology(List<Layer> layers) {
        Catalog catalog = Engine.catalog();
        Layer tables = Overlay.flatten(catalog, layers);
        Set<String> named = new HashSet<>();
        Set<String> pinned = new HashSet<>();
        for (TableSchema schema :
                catalog.tables().stream().filter(TableSchema::varying).toList()) {
            pinned.addAll(cells(tables, schema.name(), CoreTables.PERIOD.name()));
            schema.values().stream()
                    .filter(Column::isNumber)
                    .forEach(column ->
                            cells(tables, schema.name(), column.name()).forEach(cell -> named.add(Names.fold(cell))));
        }
        readPeriods(tables, pinned);
        tables.sheet(CoreTables.SERIES.name()).ifPresent(this::readSeries);
        List<String> inUse = series.keySet().stream()
                .filter(name -> named.contains(Names.fold(name)))
                .toList();
        used = inUse.isEmpty() ? List.copyOf(series.keySet()) : inUse;
        hasAmounts = cells(tables, "commodities", "kind").stream()
                .anyMatch(kind -> !Engine.resultCatalog().rateKinds().contains(Names.fold(kind)));
    }

    private static List<String> cells(Layer tables, String table, String column) {
        return tables.sheet(table)
                .map(sheet -> {
                    int index = sheet.indexOf(column);
                    return sheet.rows().stream().map(row -> row.cell(index)).toList();
                })
                .orElse(List.of());
    }

    private void readPeriods(Layer tables, Set<String> pinned) {
        Sheet sheet = tables.sheet(CoreTables.PERIODS.name())
                .filter(found -> found.rows().size() > 1 && found.indexOf(CoreTables.PARENT.name()) < 0)
                .orElseThrow(() -> new BadInputException(
                        Cell.of(CoreTables.PERIODS.name()),
                        "Only periods that follow each other can be reduced. Give several, with no column parent."));
        for (Row row : sheet.rows()) {
            Function<Column, String> text = column -> {
                String cell = row.cell(sheet.columns().indexOf(column.name()));
                return cell.isEmpty() ? column.fallback() : column.canonical(cell);
            };
            Kind kind = new Kind(
                    text.apply(CoreTables.YEAR),
                    text.apply(CoreTables.SEASON),
                    Numbers.parse(text.apply(CoreTables.WEIGHT)),
                    Numbers.parse(text.apply(CoreTables.REPEATS)),
                    text.apply(CoreTables.STRETCH));
            String name = text.apply(CoreTables.PERIOD);
            periods.add(new Original(
                    periods.size(), name, Numbers.parse(text.apply(CoreTables.HOURS)), kind, pinned.contains(name)));
        }
    }

    private void readSeries(Sheet sheet) {
        int key = sheet.indexOf(CoreTables.PERIOD.name());
        Map<String, Row> rows = new HashMap<>();
        sheet.rows().forEach(row -> rows.put(row.cell(key), row));
        IntStream.range(0, sheet.columns().size())
                .filter(column -> column != key && !sheet.columns().get(column).isEmpty())
                .forEach(column -> series.put(
                        sheet.columns().get(column),
                        periods.stream()
                                .map(period -> rows.get(period.name()))
                                .mapToDouble(row -> row == null ? Double.NaN : Numbers.parse(row.cell(column)))
                                .toArray()));
    }

    double[] values(String name) {
        return series.entrySet().stream()
                .filter(entry -> Names.same(entry.getKey(), name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Cell.of(CoreTables.SERIES.name()),
                        "There is no series " + Names.quote(name) + ". "
                                + Names.suggest(name, series.keySet(), "Name one of its columns.")));
    }
}
