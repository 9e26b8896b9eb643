package io.walras.ui.scenario.mapping;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.tabs.TabsVariant;
import io.walras.formats.mapping.MappedTables;
import io.walras.formats.source.LeftOut;
import io.walras.formats.source.SourceTable;
import io.walras.tables.Problem;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.ProblemList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that a mapping makes, beside the file's own, and what was left out on the way. */
final class MappingPreview extends Div {
    private static final String FILE = "The file";
    private static final int MOST_COLUMNS = 30;
    private static final int WITHOUT_SCROLLING = 9;

    private String chosen = "";

    MappingPreview() {
        addClassNames("w-card", "w-stack", "w-mapping-preview");
    }

    void show(SourceTable source, MappedTables mapped) {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        mapped.layer().sheets().forEach(sheet -> sheets.put(sheet.name(), sheet));
        sheets.put(FILE, source.sheet());
        removeAll();
        add(new H2("Preview"));
        addTabs(
                sheets,
                mapped.layer().sheets().get(mapped.layer().sheets().size() - 1).name());
        add(new H3(Phrases.count(mapped.rowsRead(), "row") + " read"
                + (mapped.leftOut().isEmpty() ? ", and none left out" : "")));
        addList(Stream.concat(mapped.leftOut().stream().map(LeftOut::sentence), mapped.notes().stream())
                .toList());
        addProblems(mapped.warnings());
    }

    /** With the file's table, if that could be read. */
    void showRefusal(Optional<SourceTable> source, List<Problem> problems) {
        removeAll();
        add(new H2("Preview"));
        addProblems(problems);
        source.ifPresent(table -> addTabs(Map.of(FILE, table.sheet()), FILE));
    }

    private void addProblems(List<Problem> problems) {
        ProblemList list = new ProblemList(null);
        list.show(problems);
        add(list);
    }

    private void addList(List<String> sentences) {
        if (!sentences.isEmpty()) {
            add(new UnorderedList(sentences.stream().map(ListItem::new).toArray(ListItem[]::new)));
        }
    }

    private void addTabs(Map<String, Sheet> sheets, String otherwise) {
        List<String> names = List.copyOf(sheets.keySet());
        List<Sheet> tables = List.copyOf(sheets.values());
        Tabs tabs = new Tabs();
        tabs.addThemeVariants(TabsVariant.LUMO_SMALL);
        sheets.forEach((name, sheet) -> tabs.add(new Tab(
                String.format(Locale.ROOT, "%s (%,d)", name, sheet.rows().size()))));
        tabs.setSelectedIndex(names.indexOf(names.contains(chosen) ? chosen : otherwise));
        Div body = new Div(table(tables.get(tabs.getSelectedIndex())));
        tabs.addSelectedChangeListener(change -> {
            chosen = names.get(tabs.getSelectedIndex());
            body.removeAll();
            body.add(table(tables.get(tabs.getSelectedIndex())));
        });
        add(tabs, body);
    }

    private static Component table(Sheet sheet) {
        Grid<Row> grid = new Grid<>();
        grid.addThemeVariants(GridVariant.LUMO_COMPACT);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.addColumn(Row::number).setHeader("Row").setWidth("4.5rem").setFlexGrow(0);
        IntStream.range(0, Math.min(MOST_COLUMNS, sheet.columns().size()))
                .forEach(column -> grid.addColumn(row -> row.cell(column))
                        .setHeader(sheet.columns().get(column))
                        .setAutoWidth(true));
        grid.setItems(sheet.rows());
        grid.setAllRowsVisible(sheet.rows().size() <= WITHOUT_SCROLLING);
        int hidden = sheet.columns().size() - MOST_COLUMNS;
        return hidden > 0 ? new Div(grid, FormFields.hint("And " + Phrases.count(hidden, "more column") + ".")) : grid;
    }
}
