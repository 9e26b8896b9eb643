package io.walras.ui.scenario.sheet;

import com.vaadin.flow.component.html.Div;
import io.walras.engine.Formulas;
import io.walras.tables.Column;
import io.walras.tables.TableSchema;
import io.walras.ui.formula.FormulaField;
import io.walras.ui.formula.FormulaScope;
import io.walras.ui.scenario.common.ConflictDialog;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.workspace.CellEdit;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import io.walras.workspace.RowId;
import io.walras.workspace.WriteResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The editor for the formula of the row under the cursor. It saves on Enter, and when it is left. */
final class FormulaBar extends Div {
    private final OpenScenario scenario;
    private final TableSchema schema;
    private final String column;
    private final FormulaField field;
    private @Nullable RowId row;
    private String seen = "";

    FormulaBar(OpenScenario scenario, TableSchema schema, Column column) {
        this.scenario = scenario;
        this.schema = schema;
        this.column = column.name();
        field = new FormulaField(
                "Formula",
                FormulaScope.ofScenario(scenario.services().runs(), scenario.caller(), scenario::snapshot),
                schema.equals(Formulas.RULES));
        field.setReadOnly(!scenario.editable());
        field.onCommit(this::save);
        addClassNames("w-card", "w-formula-bar");
        add(field);
        setVisible(false);
    }

    /** What is being typed stays, even if someone else changes the cell: saving it then asks which to keep. */
    void follow(Optional<RowId> cursor) {
        LayeredTable view = scenario.snapshot().table(schema.name());
        Line line =
                cursor.flatMap(view::find).filter(found -> !found.isRemoved()).orElse(null);
        setVisible(line != null);
        if (line == null) {
            return;
        }
        if (!line.id().equals(row) || field.getValue().strip().equals(seen)) {
            row = line.id();
            seen = view.text(line, column);
            field.setValue(seen);
        }
        field.setLabel("Formula of " + view.label(line));
        schema.column(Formulas.OVER)
                .ifPresent(over -> field.setOver(Formulas.window(over, view.text(line, over.name()))));
    }

    private void save() {
        String text = field.getValue().strip();
        if (row == null || text.equals(seen)) {
            return;
        }
        LayeredTable view = scenario.snapshot().table(schema.name());
        CellEdit edit = new CellEdit(row, column, seen, text);
        WriteResult written = scenario.call("Edit " + schema.name(), draft -> draft.type(schema.name(), edit));
        seen = text;
        ConflictDialog.resolve(scenario, view, written.conflicts());
    }
}
