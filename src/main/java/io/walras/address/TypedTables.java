package io.walras.address;

import io.walras.tables.Catalog;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.MergedSheet;
import io.walras.tables.Moment;
import io.walras.tables.Names;
import io.walras.tables.Narrowing;
import io.walras.tables.Numbers;
import io.walras.tables.Overlay;
import io.walras.tables.Problems;
import io.walras.tables.Scenario;
import io.walras.tables.Settings;
import io.walras.tables.TableSchema;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A scenario's tables with its variants laid over them, row by row as typed. Threads may share it. */
final class TypedTables {
    private final Catalog catalog;
    private final Settings settings;
    private final List<Moment> moments;
    private final Map<String, Moment> momentsByName = new HashMap<>();
    private final Map<String, MergedSheet> sheets = new HashMap<>();
    private final Map<String, List<EntityRows>> entities = new ConcurrentHashMap<>();
    private final Map<Integer, List<Moment>> distinctMoments = new ConcurrentHashMap<>();
    private final Map<String, Map<String, Double>> series = new ConcurrentHashMap<>();

    TypedTables(Catalog catalog, List<Layer> layers) {
        this.catalog = catalog;
        Overlay.merge(catalog, layers, new Problems()).forEach(sheet -> sheets.put(sheet.name(), sheet));
        Catalog frame = new Catalog(List.of(CoreTables.PERIODS, CoreTables.SETTINGS), catalog.settings());
        List<Layer> framing = layers.stream()
                .map(layer -> new Layer(
                        layer.name(),
                        layer.sheets().stream()
                                .filter(sheet -> frame.table(sheet.name()).isPresent())
                                .toList()))
                .toList();
        Scenario scenario = Scenario.read(frame, framing, new Problems());
        settings = scenario.settings();
        moments = scenario.moments();
        moments.forEach(moment -> momentsByName.put(moment.name(), moment));
    }

    Catalog catalog() {
        return catalog;
    }

    Settings settings() {
        return settings;
    }

    List<Moment> moments() {
        return moments;
    }

    Optional<Moment> moment(String period) {
        return Optional.ofNullable(momentsByName.get(period));
    }

    /** One moment for each group that agrees in these parts of time. */
    List<Moment> moments(int parts) {
        return distinctMoments.computeIfAbsent(parts, unused -> {
            Set<Narrowing> seen = new HashSet<>();
            return moments.stream()
                    .filter(moment -> seen.add(Narrowing.of(moment, parts)))
                    .toList();
        });
    }

    MergedSheet sheet(TableSchema table) {
        return sheets.getOrDefault(table.name(), new MergedSheet(table.name(), List.of(), List.of()));
    }

    List<EntityRows> entities(TableSchema table) {
        return entities.computeIfAbsent(table.name(), unused -> EntityRows.of(table, sheet(table)));
    }

    /** The columns that an address may name. */
    List<Column> numberColumns(TableSchema table) {
        return (table.equals(CoreTables.SERIES)
                        ? sheet(table).columns().stream().flatMap(header -> table.column(header).stream())
                        : table.values().stream())
                .filter(Column::isNumber)
                .toList();
    }

    /** The numbers of a series by period; none if there is no such series. */
    Map<String, Double> series(String name) {
        return series.computeIfAbsent(Names.fold(name), folded -> {
            MergedSheet sheet = sheet(CoreTables.SERIES);
            int period = sheet.columns().indexOf(CoreTables.PERIOD.name());
            int position = sheet.columns().stream().map(Names::fold).toList().indexOf(folded);
            Map<String, Double> numbers = new LinkedHashMap<>();
            sheet.rows().stream()
                    .filter(row -> !row.text(position).isEmpty())
                    .forEach(row -> numbers.put(row.text(period), Numbers.parse(row.text(position))));
            return numbers;
        });
    }
}
