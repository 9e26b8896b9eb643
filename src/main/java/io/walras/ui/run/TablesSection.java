package io.walras.ui.run;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.walras.analysis.Digits;
import io.walras.analysis.Pivot;
import io.walras.analysis.Pivot.Fold;
import io.walras.analysis.Results;
import io.walras.analysis.TableQuery;
import io.walras.analysis.Words;
import io.walras.engine.Engine;
import io.walras.runs.RunResults;
import io.walras.tables.Column;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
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
final class TablesSection extends Section {
    static final String TABLE = "table";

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
    private final Div about = Parts.box("w-panel-head");
    private final Div filterRow = Parts.box("w-controls w-filters");
    private final Div gridHolder = new Div();
    private final Map<String, TextField> filters = new LinkedHashMap<>();
    private Address address = new Address("", Map.of());
    private String table = "";
    private List<String> shape = List.of();
    private @Nullable ResultGrid grid;

    /** Typing a filter takes the place of the current address, or Back would undo it letter by letter. */
    TablesSection(OpenRun run, Consumer<Address> replace) {
        this.run = run;
        this.replace = replace;
        Div everything =
                Parts.box("w-stack", Parts.note("All tables"), Downloads.wholeWorkbook(run), Downloads.wholeZip(run));
        add(Parts.box(
                "w-list-and-table",
                Parts.box("w-section w-screen-only", tables, everything),
                Parts.box(
                        "w-section",
                        about,
                        filterRow,
                        Parts.box("w-controls", rows, columns, fold, value),
                        gridHolder)));
    }

    @Override
    void show(Results results, Address current) {
        address = current;
        RunResults stored = run.tables();
        List<String> names = stored.tables().stream()
                .filter(results::has)
                .sorted(Comparator.comparingInt(LAST::indexOf))
                .toList();
        String name = address.choice(TABLE, names, "prices");
        Address plain = address.without(key -> !KEPT_FOR_ANOTHER_TABLE.contains(key));
        tables.show(names, name, Words::heading, other -> plain.with(TABLE, other));

        ResultTable whole = stored.table(name);
        if (!name.equals(table)) {
            table = name;
            makeFilters(whole);
        }
        TableQuery query = new TableQuery(readFilters(whole), readPivot(whole, results), address.get(ResultGrid.SORT));
        TableView view = new TableView(run, name, query);
        ResultTable shown = view.read();
        describe(view, shown, whole.size());
        List<String> columnNames = Stream.concat(
                        Stream.of(name), shown.columns().stream().map(ResultColumn::name))
                .toList();
        if (grid == null || !shape.equals(columnNames)) {
            shape = columnNames;
            grid = new ResultGrid(shown, column -> heading(results, column, query.pivot() == null));
            gridHolder.removeAll();
            gridHolder.add(grid);
        }
        grid.show(view, address);
    }

    private void makeFilters(ResultTable whole) {
        filters.clear();
        filterRow.removeAll();
        for (ResultColumn column : whole.columns()) {
            String key = FILTER + column.name();
            TextField field = new TextField(Words.heading(column.name()));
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

    private @Nullable Pivot readPivot(ResultTable whole, Results results) {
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
        return new Pivot(
                down, across.equals(down) ? "" : across, of, fold.showOptions(address, List.of(Fold.values())));
    }

    private void describe(TableView view, ResultTable shown, int size) {
        boolean filtered = view.query().pivot() == null && shown.size() < size;
        String count = (filtered
                        ? Digits.of(shown.size()) + " of " + Words.count(size, "row")
                        : Words.count(shown.size(), "row"))
                + ". ";
        String cut = shown.columns().size() > Pivot.MOST_COLUMNS
                ? " A pivot stops at " + Pivot.MOST_COLUMNS + " columns; filter to see others."
                : "";
        about.removeAll();
        about.add(
                new Div(
                        new H2(Words.heading(table)),
                        Parts.note(count + schema().map(ResultSchema::help).orElse("") + cut)),
                Parts.box(
                        "w-row w-screen-only",
                        Downloads.csv(table, view::read),
                        Downloads.workbook("Workbook", table, () -> List.of(view.read()))));
    }

    /** The columns of a pivot are named by the user's labels, which stay as they are. */
    private Component heading(Results results, String name, boolean declared) {
        Optional<Column> column = schema().filter(schema -> declared)
                .flatMap(schema -> schema.columns().stream()
                        .filter(known -> known.name().equals(name))
                        .findFirst());
        Span heading = new Span(declared ? Words.heading(name) : name);
        column.ifPresent(known -> {
            heading.setTitle(known.help());
            heading.add(Parts.span("w-unit", results.units().spell(known.unit())));
        });
        return heading;
    }

    private Optional<ResultSchema> schema() {
        return Engine.resultSchemas().stream()
                .filter(schema -> schema.name().equals(table))
                .findFirst();
    }
}
