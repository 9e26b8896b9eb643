package io.walras.tables;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Lays variants over a scenario. Whatever was typed comes through, so that a mistake can still be seen and mended. */
public final class Overlay {
    private Overlay() {}

    /** The layers as one scenario. */
    public static Layer flatten(Catalog catalog, List<Layer> layers) {
        List<Sheet> sheets = merge(catalog, layers, new Problems()).stream()
                .map(MergedSheet::toSheet)
                .toList();
        return new Layer(layers.get(layers.size() - 1).name(), sheets);
    }

    public static List<MergedSheet> merge(Catalog catalog, List<Layer> layers, Problems problems) {
        Map<String, SheetMerger> mergers = new LinkedHashMap<>();
        for (int layer = 0; layer < layers.size(); layer++) {
            Set<String> seen = new HashSet<>();
            for (Sheet sheet : layers.get(layer).sheets()) {
                TableSchema schema = catalog.table(sheet.name()).orElse(null);
                String name = schema == null ? sheet.name() : schema.name();
                Cell table = new Cell(layer, name, 0, "");
                if (schema == null) {
                    problems.warning(
                            table,
                            Names.quote(name) + " is not a known table and is not used. "
                                    + Names.suggest(name, catalog.tableNames(), "Rename it if it should be."));
                } else if (!seen.add(name)) {
                    problems.error(table, "There are two tables named " + name + ". Join them or remove one.");
                }
                boolean replacesWhole = schema == null
                        || (schema.equals(CoreTables.PERIODS) && !sheet.rows().isEmpty());
                if (replacesWhole || !mergers.containsKey(name)) {
                    mergers.put(name, new SheetMerger(name, schema, problems));
                }
                Objects.requireNonNull(mergers.get(name)).lay(sheet, table);
            }
        }
        return mergers.values().stream().map(SheetMerger::result).toList();
    }

    /** What makes a variant's row the same as one beneath: the texts of {@link TableSchema#identity()}, in one spelling. */
    public static List<String> identity(TableSchema schema, Function<Column, String> cell) {
        return identity(schema.identity(), cell);
    }

    static List<String> identity(List<Column> columns, Function<Column, String> cell) {
        String[] parts = new String[columns.size()];
        for (int i = 0; i < parts.length; i++) {
            Column column = columns.get(i);
            String text = cell.apply(column).strip();
            parts[i] = column.name().equals(CoreTables.SETTING.name()) ? Names.fold(text) : column.canonical(text);
        }
        return List.of(parts);
    }
}
