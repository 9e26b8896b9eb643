package io.walras.tables;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Lays variants over a scenario. A mistake comes through as typed, so that it can still be seen and mended. */
public final class Overlay {
    private Overlay() {}

    /** The layers as one scenario. */
    public static Layer flatten(Catalog catalog, List<Layer> layers) {
        List<Sheet> sheets = merge(catalog, layers, new Problems()).stream()
                .map(MergedSheet::toSheet)
                .toList();
        return new Layer(layers.get(layers.size() - 1).name(), sheets);
    }

    /** One sheet of a table over another. They are no whole scenario, so names and signs stay as typed. */
    public static Sheet join(TableSchema schema, Sheet beneath, Sheet above) {
        SheetMerger merger = new SheetMerger(schema.name(), schema, new Problems());
        merger.lay(beneath, Cell.of(schema.name()));
        merger.lay(above, Cell.of(schema.name()));
        return merger.result().toSheet();
    }

    /** Names come out in their known spelling, and amounts without their currency signs. */
    public static List<MergedSheet> merge(Catalog catalog, List<Layer> layers, Problems problems) {
        Spellings spellings = new Spellings(catalog, layers, problems);
        Map<String, SheetMerger> mergers = new LinkedHashMap<>();
        for (int layer = 0; layer < layers.size(); layer++) {
            Set<String> seen = new HashSet<>();
            for (Sheet sheet : layers.get(layer).sheets()) {
                TableSchema schema = catalog.table(sheet.name()).orElse(null);
                String name = schema == null ? sheet.name() : schema.name();
                Cell table = new Cell(layer, name, 0, "");
                if (schema == null) {
                    Layer files = layers.get(layer);
                    Problem unknown = Problem.warning(
                            table,
                            Names.quote(name) + " is not a known table and is not used. "
                                    + Names.suggest(name, catalog.tableNames(), "Rename it if it should be."));
                    problems.add(
                            unknown,
                            Names.nearest(name, catalog.tableNames())
                                    .filter(meant -> files.sheet(meant)
                                            .map(other -> other.rows().isEmpty())
                                            .orElse(true))
                                    .map(meant -> new Correction(table, name, meant)));
                } else if (!seen.add(name)) {
                    problems.error(table, "There are two tables named " + name + ". Join them or remove one.");
                }
                boolean replacesWhole = schema == null
                        || (schema.equals(CoreTables.PERIODS) && !sheet.rows().isEmpty());
                if (replacesWhole || !mergers.containsKey(name)) {
                    mergers.put(name, new SheetMerger(name, schema, problems));
                }
                Objects.requireNonNull(mergers.get(name))
                        .lay(schema == null ? sheet : spellings.respell(sheet, schema, layer), table);
            }
        }
        List<MergedSheet> merged =
                mergers.values().stream().map(SheetMerger::result).toList();
        CurrencySigns.remove(catalog, merged, problems);
        return merged;
    }

    /** Two sheets of one table as one: the upper one's rows are added, and its cells that are not blank win. */
    public static Sheet mergeByKey(TableSchema schema, Sheet lower, Sheet upper) {
        SheetMerger merger = new SheetMerger(schema.name(), schema, new Problems());
        merger.lay(lower, Cell.of(schema.name()));
        merger.lay(upper, Cell.of(schema.name()));
        return merger.result().toSheet();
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
