package io.walras.ui.run.tables;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.walras.analysis.Digits;
import io.walras.analysis.Pivot;
import io.walras.analysis.Pivot.Fold;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableQuery;
import io.walras.analysis.TableRows;
import io.walras.analysis.Wording;
import io.walras.runs.RunResults;
import io.walras.tables.ResultCatalog;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.Choices;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.ResultDownloads;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.WideTable;
import io.walras.ui.run.common.Widgets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any result table, filtered, sorted and pivoted on the server, and saved as it is shown. */
public final class TablesSection extends Section {
    public static final String TABLE = "table";

    private static final String FILTER = "where.";
    private static final String ROWS = "rows";
    private static final List<String> KEPT_FOR_ANOTHER_TABLE =
            List.of(Address.TAB, Address.COMMODITY, Address.PLACE, Address.PERIOD);

    /** The tables that serve other views, or repeat the input, go after those that people come for. */
    private static final List<String> LAST =
            List.of("price_terms", "offers", "periods", "nodes", "commodities", "settings");

    private final OpenRun run;
    private final Consumer<Address> replace;
    private final Choices tables = new Choices("Result tables", "w-list");
    private final Picker rows = new Picker("Pivot: a row for each", ROWS).orNone("No pivot");
    private final Picker columns = new Picker("A column for each", "columns").orNone("None");
    private final Picker value = new Picker("Of", "value");
    private final Picker fold = new Picker("Showing the", "fold");
    private final Div about = Widgets.box("w-panel-head");
    private final Div filterRow = Widgets.box("w-controls w-filters");
    private final WideTable gridHolder = new WideTable();
    private final Map<String, TextField> filters = new LinkedHashMap<>();
    private Address address = new Address("", Map.of());
    private String table = "";
    private List<Object> shape = List.of();
    private @Nullable ResultGrid grid;

    /** Typing a filter takes the place of the current address, or Back would undo it letter by letter. */
    public TablesSection(OpenRun run, Consumer<Address> replace) {
        this.run = run;
        this.replace = replace;
        Div everything = Widgets.box(
                "w-stack",
                Widgets.note("All tables"),
                ResultDownloads.wholeWorkbook(run),
                ResultDownloads.wholeZip(run));
        add(Widgets.box(
                "w-list-and-table",
                Widgets.box("w-section w-screen-only", tables, everything),
                Widgets.box(
                        "w-section",
                        about,
                        filterRow,
                        Widgets.box("w-controls", rows, columns, fold, value),
                        gridHolder)));
    }

    @Override
    public void show(SolvedRun results, Address current) {
        address = current;
        RunResults stored = run.tables();
        List<String> names = stored.tables().stream()
                .filter(results::has)
                .sorted(Comparator.comparingInt(LAST::indexOf))
                .toList();
        String name = address.choice(TABLE, names, "prices");
        Address plain = address.without(key -> !KEPT_FOR_ANOTHER_TABLE.contains(key));
        tables.show(names, name, Wording::heading, other -> plain.with(TABLE, other));

        ResultTable whole = stored.table(name);
        if (!name.equals(table)) {
            table = name;
            makeFilters(whole);
        }
        TableQuery query = new TableQuery(readFilters(whole), readPivot(whole, results), address.get(ResultGrid.SORT));
        QueriedTable view = new QueriedTable(run, name, query);
        ResultTable shown = view.read();
        TableRows kept = query.rows(whole, results);
        Pivot pivot = query.pivot();
        ResultCatalog catalog = results.catalog();
        describe(
                view,
                shown,
                whole.size(),
                pivot == null ? catalog.table(name).map(ResultSchema::help).orElse("") : caption(pivot, kept));
        Map<String, String> units = new LinkedHashMap<>();
        for (ResultColumn column : shown.columns()) {
            units.put(
                    column.name(),
                    !(column instanceof Figures)
                            ? ""
                            : pivot == null ? kept.measure(column.name()).unit() : pivot.unit(kept));
        }
        List<Object> now = List.of(name, pivot == null, List.copyOf(units.entrySet()));
        if (grid == null || !shape.equals(now)) {
            shape = now;
            grid = new ResultGrid(
                    shown,
                    column -> catalog.measure(name, column),
                    column -> heading(
                            pivot == null ? catalog.table(name) : Optional.empty(),
                            column,
                            units.getOrDefault(column, "")));
            gridHolder.removeAll();
            gridHolder.add(grid);
        }
        grid.show(view, CellFormulas.in(name, query, kept, whole, catalog), address);
        int keys = pivot == null
                ? catalog.table(name).map(schema -> schema.key().size()).orElse(1)
                : 1;
        gridHolder
                .columns(keys, 1)
                .print(TablePrintout.of(
                        shown,
                        query.filters(),
                        column -> Widgets.titled(
                                pivot == null ? Wording.heading(column) : column, units.getOrDefault(column, ""))));
    }

    private void makeFilters(ResultTable whole) {
        filters.clear();
        filterRow.removeAll();
        for (ResultColumn column : whole.columns()) {
            String key = FILTER + column.name();
            TextField field = new TextField(Wording.heading(column.name()));
            field.setPlaceholder(column instanceof Figures ? "> 0, or 2..7" : "Contains");
            field.setErrorMessage("Try > 5 or 2..7");
            field.setClearButtonVisible(true);
            field.setValueChangeMode(ValueChangeMode.LAZY);
            field.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    replace.accept(address.with(key, change.getValue()));
                }
            });
            filters.put(column.name(), field);
            filterRow.add(field);
        }
    }

    private Map<String, String> readFilters(ResultTable whole) {
        Map<String, String> texts = new HashMap<>();
        filters.forEach((column, field) -> {
            field.setValue(address.get(FILTER + column));
            String text = field.getValue().strip();
            boolean numbers = whole.column(column).orElseThrow() instanceof Figures;
            field.setInvalid(
                    !text.isEmpty() && numbers && TableQuery.numberTest(text).isEmpty());
            if (!text.isEmpty() && !field.isInvalid()) {
                texts.put(column, text);
            }
        });
        return texts;
    }

    private @Nullable Pivot readPivot(ResultTable whole, SolvedRun results) {
        List<String> figures = whole.columns().stream()
                .filter(Figures.class::isInstance)
                .map(ResultColumn::name)
                .toList();
        List<String> keys = figures.isEmpty() ? List.of() : Pivot.keys(whole, results);
        String down = rows.show(address, keys);
        if (down.isEmpty()) {
            Stream.of(columns, value, fold).forEach(picker -> picker.setVisible(false));
            return null;
        }
        String across = columns.show(address, keys);
        String of = value.show(address, figures);
        List<Fold> folds = Fold.of(
                results.catalog().measure(table, of).aggregation(),
                List.of(down, across).contains(TableRows.PERIOD));
        return new Pivot(down, across.equals(down) ? "" : across, of, fold.showOptions(address, folds));
    }

    /** For example "Weighted sum of output, MWh." */
    private static String caption(Pivot pivot, TableRows folded) {
        return Widgets.titled(Wording.heading(Address.word(pivot.fold()) + " of " + pivot.value()), pivot.unit(folded))
                + ".";
    }

    private void describe(QueriedTable view, ResultTable shown, int size, String meaning) {
        boolean filtered = view.query().pivot() == null && shown.size() < size;
        String count = (filtered
                        ? Digits.of(shown.size()) + " of " + Wording.count(size, "row")
                        : Wording.count(shown.size(), "row"))
                + ". ";
        String cut = shown.columns().size() > Pivot.MOST_COLUMNS
                ? " A pivot stops at " + Pivot.MOST_COLUMNS + " columns; filter to see others."
                : "";
        about.removeAll();
        about.add(
                new Div(new H2(Wording.heading(table)), Widgets.note(count + meaning + cut)),
                Widgets.box(
                        "w-row w-screen-only",
                        ResultDownloads.csv(run, table, view::read),
                        ResultDownloads.workbook(run, table, () -> List.of(view.read()))));
    }

    /** The columns of a pivot are named by the user's labels, which stay as they are. */
    private static Component heading(Optional<ResultSchema> schema, String name, String unit) {
        Span heading = new Span(schema.isPresent() ? Wording.heading(name) : name);
        schema.stream()
                .flatMap(declared -> declared.columns().stream())
                .filter(column -> column.name().equals(name))
                .forEach(column -> heading.setTitle(column.help()));
        heading.add(Widgets.span("w-unit", unit));
        return heading;
    }
}
