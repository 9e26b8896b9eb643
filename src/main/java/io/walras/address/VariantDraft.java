package io.walras.address;

import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Narrowing;
import io.walras.tables.Numbers;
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

/**
 * Turns adjustments, each on top of the last, into one variant. A scaled cell that names a series gets a scaled copy of
 * it, so other users of that series are left alone.
 */
final class VariantDraft {
    private record Site(TableSchema table, Column column) {}

    private record Copy(CellContent content, boolean whole) {}

    private final TypedTables tables;
    private final Map<Column, CellContent> settings = new LinkedHashMap<>();
    private final Map<Site, Map<EntityRows, CellStack>> stacks = new LinkedHashMap<>();
    private final Map<String, SheetDraft> sheets = new LinkedHashMap<>();
    private final Map<Copy, String> copies = new HashMap<>();
    private final Set<String> seriesNames = new HashSet<>();

    VariantDraft(TypedTables tables) {
        this.tables = tables;
        tables.sheet(CoreTables.SERIES).columns().forEach(name -> seriesNames.add(Names.fold(name)));
    }

    void apply(Adjustment adjustment) {
        Column column = adjustment.cells().column();
        if (adjustment.cells() instanceof SettingCell setting) {
            adjustment
                    .applyTo(settings.getOrDefault(column, setting.content()))
                    .ifPresent(content -> settings.put(column, content));
        } else if (adjustment.cells() instanceof ColumnCells cells) {
            Map<EntityRows, CellStack> ofColumn =
                    stacks.computeIfAbsent(new Site(cells.table(), column), unused -> new LinkedHashMap<>());
            for (EntityRows entity : cells.entities()) {
                ofColumn.computeIfAbsent(entity, unused -> new CellStack(entity, column))
                        .adjust(adjustment, cells.selection(), tables);
            }
        }
    }

    Layer build(String name) {
        stacks.forEach((site, ofColumn) -> ofColumn.forEach((entity, stack) -> stack.changed()
                .forEach((narrowing, content) -> sheet(site.table())
                        .put(
                                identity(site.table(), entity, narrowing),
                                site.column().name(),
                                text(content, site.column())))));
        List<Sheet> built = new ArrayList<>();
        sheets.values().forEach(sheet -> built.add(sheet.build()));
        if (!settings.isEmpty()) {
            Map<String, String> texts = new HashMap<>();
            settings.forEach((column, content) -> texts.put(column.name(), text(content, column)));
            built.addAll(Layer.ofSettings(name, texts).sheets());
        }
        return new Layer(name, built);
    }

    /** A variant replaces the periods whole, so it holds all of them. */
    private SheetDraft sheet(TableSchema table) {
        return sheets.computeIfAbsent(
                table.name(),
                unused -> table.equals(CoreTables.PERIODS)
                        ? new SheetDraft(table).startingWith(tables.sheet(table).toSheet())
                        : new SheetDraft(table));
    }

    private static List<String> identity(TableSchema table, EntityRows entity, Narrowing narrowing) {
        List<String> identity = new ArrayList<>(entity.key());
        if (table.varying()) {
            identity.addAll(List.of(narrowing.year(), narrowing.season(), narrowing.period()));
        }
        return identity;
    }

    private String text(CellContent content, Column column) {
        boolean whole = column.type() instanceof Range range && range.whole();
        return content.namesSeries()
                ? copies.computeIfAbsent(new Copy(content, whole), this::copy)
                : format(content.number(), whole);
    }

    private String copy(Copy of) {
        double factor = of.content().number();
        String name = of.content().series() + " × " + Numbers.format(factor);
        while (!seriesNames.add(Names.fold(name))) {
            name += "'";
        }
        for (Map.Entry<String, Double> cell : adjusted(of.content().series()).entrySet()) {
            double number = cell.getValue();
            sheet(CoreTables.SERIES)
                    .put(
                            List.of(cell.getKey()),
                            name,
                            format(Double.isFinite(number) ? number * factor : number, of.whole()));
        }
        return name;
    }

    /** A series by period, after the adjustments to its own cells. */
    private Map<String, Double> adjusted(String series) {
        Map<String, Double> numbers = new LinkedHashMap<>(tables.series(series));
        stacks.forEach((site, ofColumn) -> {
            if (site.table().equals(CoreTables.SERIES)
                    && Names.same(site.column().name(), series)) {
                ofColumn.forEach((row, stack) -> stack.changed()
                        .values()
                        .forEach(content -> numbers.put(row.key().get(0), content.number())));
            }
        });
        return numbers;
    }

    private static String format(double number, boolean whole) {
        return Numbers.format(whole ? Math.rint(number) : number);
    }
}
