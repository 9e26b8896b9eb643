package io.walras.ui.scenario.sheet;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.walras.access.RefusedException;
import io.walras.engine.Formulas;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.TableSchema;
import io.walras.ui.ActionMenu;
import io.walras.ui.Prompt;
import io.walras.ui.scenario.common.DownloadDialog;
import io.walras.ui.scenario.common.GuaranteedPriceDialog;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.PeriodsDialog;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.ui.scenario.sheet.SheetCall.Kind;
import io.walras.workspace.LayeredTable;
import java.util.Locale;

/** One open table: what it is, its tools and its sheet. */
public final class TablePanel extends Div {
    private final OpenScenario scenario;
    private final LayeredTable view;
    private final SheetElement sheet;
    private final TextField filter = new TextField();
    private final Checkbox onlyDifferences = new Checkbox("Only differences");
    private final Span count = new Span();
    private final Div tools = new Div();
    private SheetListing.Arrangement arrangement = SheetListing.Arrangement.NONE;

    public TablePanel(OpenScenario scenario, Presence presence, String table) {
        this.scenario = scenario;
        this.view = scenario.snapshot().table(table);
        this.sheet = new SheetElement(scenario, presence, table);
        addClassName("w-table");
        Span help =
                new Span(view.schema().map(TableSchema::help).orElse("Not a known table: it is kept, but not used."));
        help.addClassName("w-muted");
        Div title = new Div(new H2(table), help);
        title.addClassName("w-table-title");
        SeriesPreview series = new SeriesPreview(scenario, table);
        sheet.onCursor(series::follow);
        sheet.onListing(this::describe);
        add(title, tools(), sheet, series);
        view.schema().ifPresent(this::addFormulaBar);
        fill(new ActionMenu(sheet), true);
    }

    public String table() {
        return view.name();
    }

    public SheetElement sheet() {
        return sheet;
    }

    public void addTool(Button button) {
        tools.addComponentAsFirst(button);
    }

    private void addFormulaBar(TableSchema schema) {
        schema.values().stream().filter(Formulas::standIn).findFirst().ifPresent(column -> {
            FormulaBar bar = new FormulaBar(scenario, schema, column);
            sheet.onRow(bar::follow);
            add(bar);
        });
    }

    private Div tools() {
        tools.addClassNames("w-row", "w-table-tools");
        if (scenario.editable()) {
            tools.add(
                    command("Add row", Kind.INSERT),
                    command("Duplicate", Kind.DUPLICATE),
                    command("Delete", Kind.DELETE),
                    ActionMenu.quiet("Scale…", this::scale));
            if (scenario.snapshot().isVariant()) {
                tools.add(command("Revert", Kind.REVERT));
            }
            view.schema()
                    .flatMap(schema -> GuaranteedPriceDialog.button(scenario, schema))
                    .ifPresent(tools::add);
            if (is(CoreTables.PERIODS)) {
                tools.add(ActionMenu.quiet("Generate…", () -> new PeriodsDialog(scenario).open()));
            }
            if (is(CoreTables.SERIES)) {
                tools.add(ActionMenu.quiet("Add series…", () -> addSeries(scenario)));
            }
        }
        if (scenario.editable() && view.schema().isEmpty()) {
            tools.add(ActionMenu.quiet("Rename the table…", this::renameTable));
        }
        Button more = ActionMenu.quiet("More", () -> {});
        fill(ActionMenu.under(more), false);
        filter.setAriaLabel("Filter");
        filter.setPlaceholder("Filter, as in: north; cost > 5");
        filter.setClearButtonVisible(true);
        filter.setValueChangeMode(ValueChangeMode.LAZY);
        filter.addThemeVariants(TextFieldVariant.LUMO_SMALL);
        filter.addValueChangeListener(change -> applyFilter(change.isFromClient()));
        onlyDifferences.addValueChangeListener(change -> applyFilter(change.isFromClient()));
        onlyDifferences.setVisible(scenario.snapshot().isVariant());
        count.addClassName("w-muted");
        tools.add(more, count, onlyDifferences, filter);
        return tools;
    }

    /** At a right click the menu also has what the buttons do. */
    private void fill(ActionMenu menu, boolean withButtons) {
        if (scenario.editable()) {
            if (withButtons) {
                item(menu, "Add a row below", Kind.INSERT);
                item(menu, "Duplicate rows", Kind.DUPLICATE);
                item(menu, "Delete rows", Kind.DELETE);
                menu.item("Scale by a percentage…", this::scale);
                if (scenario.snapshot().isVariant()) {
                    item(menu, "Revert to the parent", Kind.REVERT);
                }
            }
            item(menu, "Fill down", Kind.FILL);
            item(menu, "Clear cells", Kind.CLEAR);
            if (view.givesNames()) {
                item(menu, "Rename everywhere…", Kind.RENAME);
            }
            item(menu, "Rename the column…", Kind.RENAME_COLUMN);
            item(menu, "Remove the column", Kind.REMOVE_COLUMN);
            menu.line();
        }
        item(menu, "Sort by this column", Kind.SORT);
        item(menu, "Filter by this value", Kind.FILTER_BY_CELL);
        menu.line();
        menu.item("Download…", () -> DownloadDialog.open(scenario, table()));
        if (scenario.editable()) {
            menu.item("Upload this table…", () -> ScenarioLinks.go(ScenarioLinks.uploadInto(scenario.id(), table())));
            String drop = scenario.snapshot().isVariant() ? "Revert the whole table" : "Empty the whole table";
            menu.item(drop, () -> scenario.run(drop + " " + table(), draft -> draft.drop(table())));
        }
    }

    private Button command(String label, Kind kind) {
        return ActionMenu.quiet(label, () -> sheet.command(kind, ""));
    }

    private void item(ActionMenu menu, String label, Kind kind) {
        menu.item(label, () -> sheet.command(kind, ""));
    }

    private void applyFilter(boolean fromUser) {
        if (fromUser) {
            sheet.filter(filter.getValue(), onlyDifferences.getValue());
        }
    }

    private void describe(SheetListing listing) {
        int all = listing.view().lines().size();
        int shown = listing.lines().size();
        count.setText((shown == all ? "" : String.format(Locale.ROOT, "%,d of ", shown)) + Phrases.count(all, "row"));
        if (!listing.arrangement().equals(arrangement)) {
            arrangement = listing.arrangement();
            onlyDifferences.setValue(arrangement.onlyDifferences());
            if (!filter.getValue().strip().equals(arrangement.filter())) {
                filter.setValue(arrangement.filter());
            }
        }
    }

    private void scale() {
        Prompt.text("Scale the selected numbers", "Change in percent, such as 10 or -25", "", "Scale", typed -> {
            String percent = typed.strip().replace("%", "").replace('−', '-').strip();
            if (!Double.isFinite(Numbers.parse(percent))) {
                throw new RefusedException("Enter a number with a decimal point, such as 10 or -2.5.");
            }
            sheet.command(Kind.SCALE, percent);
        });
    }

    private void renameTable() {
        Prompt.text("Rename the table " + Names.quote(table()), "New name", table(), "Rename", name -> {
            scenario.run("Rename the table " + table() + " to " + name, draft -> draft.renameTable(table(), name));
            scenario.show(Cell.of(name.strip()));
        });
    }

    public static void addSeries(OpenScenario scenario) {
        Prompt.text("Add a series", "Its name, starting with a letter", "", "Add", name -> {
            scenario.run("Add the series " + name, draft -> draft.addSeries(name));
            scenario.show(Cell.of(CoreTables.SERIES.name()).in(name.strip()));
        });
    }

    private boolean is(TableSchema schema) {
        return table().equals(schema.name());
    }
}
