package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import io.walras.engine.Formulas;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Overlay;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.ui.Prompt;
import io.walras.ui.Toasts;
import io.walras.ui.scenario.common.ConflictDialog;
import io.walras.ui.scenario.common.Deletion;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.policies.PolicyPicker;
import io.walras.workspace.CellEdit;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import io.walras.workspace.RowId;
import io.walras.workspace.WriteResult;
import io.walras.workspace.WriteResult.Conflict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One row of any table as a form, to add or to change. */
final class RowForm {
    private final OpenScenario scenario;
    private final TableSchema schema;
    private final List<ColumnField> fields = new ArrayList<>();

    private RowForm(OpenScenario scenario, TableSchema schema) {
        this.scenario = scenario;
        this.schema = schema;
        schema.columns().forEach(column -> fields.add(new ColumnField(scenario, schema, column)));
        fields.forEach(field -> fields.forEach(field::follow));
    }

    /** A name that can be only one thing is filled in. */
    static void add(OpenScenario scenario, TableSchema schema, Map<String, String> start) {
        RowForm form = new RowForm(scenario, schema);
        for (ColumnField field : form.fields) {
            Column column = field.column();
            List<String> options = scenario.options(column, false);
            boolean settled = column.required() && column.type() instanceof Type.Reference && options.size() == 1;
            field.setText(start.getOrDefault(column.name(), settled ? options.get(0) : ""));
        }
        form.prompt("Add " + schema.noun()).askUntil("Add", form::insert);
    }

    /** Starts from the gallery of common policies. */
    static void addRule(OpenScenario scenario) {
        PolicyPicker.open(scenario, cells -> add(scenario, Formulas.RULES, cells));
    }

    static void edit(OpenScenario scenario, LayeredTable view, Line line) {
        RowForm form = new RowForm(scenario, view.schema().orElseThrow());
        form.fields.forEach(
                field -> field.setText(view.text(line, field.column().name())));
        form.prompt(Phrases.title(form.schema.noun()) + " " + view.label(line))
                .other("Delete", () -> Deletion.ask(scenario, view.name(), List.of(line.id())))
                .askUntil("Save", () -> form.save(view, line));
    }

    private Prompt prompt(String title) {
        Div main = new Div();
        Div when = new Div();
        main.addClassName("w-form");
        when.addClassName("w-form");
        fields.forEach(field -> (narrows(field) ? when : main).add(field.component()));
        Details times = new Details("Only at certain times", when);
        times.setVisible(schema.varying());
        times.setOpened(isNarrowed());
        Paragraph help = new Paragraph(schema.help());
        help.addClassName("w-muted");
        if (fields.get(0).component() instanceof Focusable<?> first) {
            first.focus();
        }
        Prompt prompt = new Prompt(title, help, main, times);
        prompt.setWidth("46rem");
        return prompt;
    }

    private boolean narrows(ColumnField field) {
        return schema.varying() && CoreTables.NARROWING.contains(field.column());
    }

    private boolean isNarrowed() {
        return fields.stream().anyMatch(field -> narrows(field) && !field.text().isEmpty());
    }

    /** A narrowed row may leave any value to the row that it narrows. */
    private boolean check() {
        boolean narrowed = isNarrowed();
        return fields.stream()
                .filter(field -> !field.check(!narrowed || schema.key().contains(field.column())))
                .toList()
                .isEmpty();
    }

    private Map<String, String> cells() {
        Map<String, String> cells = new LinkedHashMap<>();
        fields.forEach(field -> cells.put(field.column().name(), field.text()));
        return cells;
    }

    private boolean insert() {
        if (!check()) {
            return false;
        }
        Map<String, String> cells = cells();
        LayeredTable view = scenario.snapshot().table(schema.name());
        List<String> key = Overlay.identity(schema, column -> cells.getOrDefault(column.name(), ""));
        if (view.live()
                .anyMatch(line -> key.equals(Overlay.identity(schema, column -> view.text(line, column.name()))))) {
            fields.get(0)
                    .refuse("There is such a " + schema.noun() + " already. Change it in the table " + schema.name()
                            + ".");
            return false;
        }
        String what = schema.noun() + " "
                + String.join(", ", key.subList(0, schema.key().size()));
        scenario.run("Add " + what, draft -> draft.insert(schema.name(), null, List.of(cells)));
        Toasts.done("Added " + what + ".");
        return true;
    }

    /** Only what was changed is written, so that edits that others made to the row meanwhile stay. */
    private boolean save(LayeredTable view, Line line) {
        if (!check()) {
            return false;
        }
        List<Conflict> conflicts = scenario.call("Edit " + view.name(), draft -> {
            List<Conflict> found = new ArrayList<>();
            RowId row = line.id();
            for (int i = fields.size() - 1; i >= 0; i--) {
                String column = fields.get(i).column().name();
                if (!fields.get(i).text().equals(view.text(line, column))) {
                    WriteResult written = draft.type(
                            view.name(),
                            new CellEdit(
                                    row,
                                    column,
                                    view.text(line, column),
                                    fields.get(i).text()));
                    found.addAll(written.conflicts());
                    row = written.moved().getOrDefault(row, row);
                }
            }
            return found;
        });
        ConflictDialog.resolve(scenario, view, conflicts);
        return true;
    }
}
