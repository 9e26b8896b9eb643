package io.walras.address;

import io.walras.market.world.Horizon;
import io.walras.tables.Catalog;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.tables.Setting;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import io.walras.tables.formula.Formula.Reference;
import io.walras.tables.formula.Formula.Span;
import io.walras.tables.formula.Formula.Word;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.FormulaParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the cells that addresses name in one scenario, and makes the variants that change them. An address is {@code
 * table.column[filters]} or a setting's name. Threads may share a book and what it finds.
 */
public final class AddressBook {
    private final List<Layer> layers;
    private final TypedTables tables;

    /** What is wrong in the layers is for the engine to report. */
    public AddressBook(Catalog catalog, List<Layer> layers) {
        this.layers = List.copyOf(layers);
        tables = new TypedTables(catalog, layers);
    }

    /**
     * The cells that an address names.
     *
     * @throws FormulaException if it matches none
     */
    public InputCells find(String address) {
        if (!address.contains(".") && !address.contains("[")) {
            return setting(address.strip(), new Word(address.strip(), new Span(0, address.length())));
        }
        Reference reference = FormulaParser.parseReference(address);
        TableSchema table = choose(tables.catalog().tables(), TableSchema::name, reference.table(), "an input table");
        if (table.equals(CoreTables.SETTINGS)) {
            if (!reference.filters().isEmpty()) {
                throw new FormulaException(reference.span(), "Name the setting alone, as in DiscountRate.");
            }
            return setting(address.strip(), reference.column());
        }
        if (tables.entities(table).isEmpty()) {
            throw new FormulaException(
                    reference.table().span(),
                    "This matches no cell, as the scenario has no rows in " + table.name() + ". Add a " + table.noun()
                            + " first.");
        }
        Column column = choose(
                tables.numberColumns(table),
                Column::name,
                reference.column(),
                "a column of numbers in " + table.name());
        InputCells cells = new ColumnCells(
                address.strip(), tables, table, column, new RowSelection(tables, table, reference.filters()));
        if (cells.cells().isEmpty()) {
            throw new FormulaException(
                    reference.span(),
                    "This matches no cell: no row of " + table.name()
                            + " passes all of these filters at once. Remove one, or name more in it.");
        }
        return cells;
    }

    private InputCells setting(String address, Word name) {
        List<Setting> numbers = tables.catalog().settings().stream()
                .filter(setting -> setting.column().isNumber())
                .toList();
        return new SettingCell(
                address,
                choose(numbers, Setting::name, name, "table.column or a setting that is a number"),
                tables.settings());
    }

    private static <T> T choose(List<T> known, Function<T, String> nameOf, Word word, String what) {
        List<String> names = known.stream().map(nameOf).toList();
        String advice = names.isEmpty() ? "It has none." : "Choose from " + String.join(", ", names) + ".";
        return known.stream()
                .filter(each -> Names.same(nameOf.apply(each), word.text()))
                .findFirst()
                .orElseThrow(() -> new FormulaException(
                        word.span(),
                        Names.quote(word.text()) + " is not " + what + ". "
                                + Names.suggest(word.text(), names, advice)));
    }

    /** The columns that an address may name; none in a table without rows. */
    public List<Column> columns(TableSchema table) {
        return tables.entities(table).isEmpty() ? List.of() : tables.numberColumns(table);
    }

    /** By column, the names by which a table can be filtered. */
    public Map<String, Set<String>> names(TableSchema table) {
        return RowSelection.names(tables, table);
    }

    /** The variant that makes these adjustments to cells of this book, each on top of the last. */
    public Layer variant(String name, List<Adjustment> adjustments) {
        VariantDraft draft = new VariantDraft(tables);
        adjustments.forEach(draft::apply);
        return draft.build(name);
    }

    /** Whether the last variant comes as news, so that one more laid on top would take its place. */
    public boolean hasNews() {
        return tables.settings().has(Horizon.SURPRISE_YEAR) && layers.size() > 1;
    }

    /** The layers to solve with a variant of this book: it lies on top, or joins the news if there is any. */
    public List<Layer> with(Layer variant) {
        List<Layer> all = new ArrayList<>(layers);
        if (!hasNews()) {
            all.add(variant);
            return all;
        }
        int last = all.size() - 1;

        for (Sheet sheet : variant.sheets()) {
            boolean isOverridden = all.get(last).sheet(sheet.name()).isPresent();
            int joined = isOverridden ? last : untouched();
            all.set(joined, join(all.get(joined), sheet));
        }
        return all;
    }

    /** How many of the layers, from the first, {@link #with} always leaves as they are: all, or those beneath the news. */
    public int untouched() {
        int last = layers.size() - 1;
        if (!hasNews()) {
            return layers.size();
        }
        return last > 1 && layers.get(last).name().equals(Layer.RUN_SETTINGS) ? last - 1 : last;
    }

    /** One variant that does what these do, each on top of the last. */
    public Layer joined(String name, List<Layer> variants) {
        Layer joined = new Layer(name, List.of());
        for (Layer variant : variants) {
            for (Sheet sheet : variant.sheets()) {
                joined = join(joined, sheet);
            }
        }
        return joined;
    }

    private Layer join(Layer layer, Sheet above) {
        SheetDraft draft = new SheetDraft(tables.catalog().table(above.name()).orElseThrow());
        List<Sheet> sheets = new ArrayList<>(layer.sheets());
        layer.sheet(above.name()).ifPresent(beneath -> {
            sheets.remove(beneath);
            draft.startingWith(beneath);
        });
        sheets.add(draft.lay(above).build());
        return new Layer(layer.name(), sheets);
    }
}
