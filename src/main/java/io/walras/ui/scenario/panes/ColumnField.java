package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.shared.HasValidationProperties;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.engine.Formulas;
import io.walras.tables.Column;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.ui.formula.FormulaField;
import io.walras.ui.formula.FormulaScope;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The input for one column in a form: a picker where there is something to pick, and else a line of text. */
final class ColumnField {
    private final Column column;
    private final List<String> options;
    private final AbstractField<?, String> field;
    private final HasValidationProperties validity;

    ColumnField(OpenScenario scenario, TableSchema table, Column column) {
        this.column = column;
        this.options =
                scenario.options(column, table.varying() && table.values().contains(column));
        String unit = scenario.unit(column);
        String label = Phrases.title(column.name()) + (unit.isEmpty() ? "" : " (" + unit + ")");
        if (Formulas.standIn(column)) {
            FormulaField formula = new FormulaField(
                    label,
                    FormulaScope.ofScenario(scenario.services().runs(), scenario.caller(), scenario::snapshot),
                    table.equals(Formulas.RULES));
            field = formula;
            validity = formula;
        } else if (options.isEmpty() && !(column.type() instanceof Type.Reference)) {
            TextField text = new TextField(label, column.fallback());
            text.setHelperText(column.help());
            text.setManualValidation(true);
            field = text;
            validity = text;
        } else {
            ComboBox<String> picker = new ComboBox<>(label, options);
            picker.setPlaceholder(column.fallback());
            picker.setHelperText(column.help());
            picker.setManualValidation(true);
            picker.setAutoOpen(!column.isNumber());
            picker.addCustomValueSetListener(custom -> picker.setValue(custom.getDetail()));
            field = picker;
            validity = picker;
        }
        field.setRequiredIndicatorVisible(column.required() && column.condition() == null);
        field.addValueChangeListener(change -> validity.setInvalid(false));
    }

    Column column() {
        return column;
    }

    Component component() {
        return field;
    }

    String text() {
        return Objects.requireNonNullElse(field.getValue(), "").strip();
    }

    void setText(String text) {
        field.setValue(text.isEmpty() ? field.getEmptyValue() : text);
    }

    /** Shows what is wrong with it, if anything. */
    boolean check(boolean needed) {
        Optional<String> fault = fault(needed);
        fault.ifPresent(this::refuse);
        return fault.isEmpty() && (!(field instanceof FormulaField formula) || formula.check());
    }

    /** A formula shows its value in the windows that another field chooses. */
    void follow(ColumnField other) {
        if (field instanceof FormulaField formula && other.column.name().equals(Formulas.OVER)) {
            Runnable update = () -> formula.setOver(Formulas.window(other.column, other.text()));
            other.field.addValueChangeListener(change -> update.run());
            update.run();
        }
    }

    void refuse(String message) {
        validity.setErrorMessage(message);
        validity.setInvalid(true);
    }

    private Optional<String> fault(boolean needed) {
        if (text().isEmpty()) {
            return needed && field.isRequiredIndicatorVisible() ? Optional.of("This is needed.") : Optional.empty();
        }
        if (options.contains(text())) {
            return Optional.empty();
        }
        return column.type() instanceof Type.Reference reference
                ? Optional.of("Pick one of the " + String.join(" or ", reference.tables()) + ", or add it there first.")
                : column.fault(text());
    }
}
