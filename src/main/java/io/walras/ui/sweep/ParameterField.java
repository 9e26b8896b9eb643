package io.walras.ui.sweep;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.walras.runs.sweep.SweepParameter;
import io.walras.tables.Numbers;
import io.walras.ui.sweep.Targets.Rows;
import io.walras.ui.sweep.Targets.Target;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One parameter of the form: what to vary, and over which values. */
final class ParameterField extends Div {
    private final transient Targets targets;
    private final ComboBox<Target> target = new ComboBox<>("Vary");
    private final ComboBox<Rows> rows = new ComboBox<>("In the rows where");
    private final CheckboxGroup<String> options = new CheckboxGroup<>("Values");
    private final TextField values = new TextField();
    private final TextField least = new TextField();
    private final TextField most = new TextField();
    private boolean drawn;

    ParameterField(Targets targets, Runnable changed) {
        this.targets = targets;
        addClassNames("w-card", "w-parameter");
        target.setItems(targets.all());
        target.setItemLabelGenerator(Target::label);
        target.setPlaceholder("A setting, a rule, or a column to scale");
        target.addValueChangeListener(event -> reset());
        rows.setItemLabelGenerator(Rows::label);
        rows.setPlaceholder("All rows");
        rows.setClearButtonVisible(true);
        values.setHelperText("A list such as 10, 20, 50, or steps such as 0 to 100 by 25");
        values.setValueChangeMode(ValueChangeMode.LAZY);
        least.addClassName("w-end");
        most.addClassName("w-end");
        target.addValueChangeListener(event -> changed.run());
        values.addValueChangeListener(event -> changed.run());
        options.addValueChangeListener(event -> changed.run());
        Button remove = new Button(VaadinIcon.CLOSE_SMALL.create(), click -> {
            removeFromParent();
            changed.run();
        });
        remove.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON);
        remove.setAriaLabel("Remove this parameter");
        add(new Div(target, rows, options, values, least, most), remove);
        layOut();
    }

    /** Numbers are then drawn between two ends, and not listed. */
    void setDrawn(boolean random) {
        drawn = random;
        layOut();
    }

    private void reset() {
        Target chosen = target.getValue();
        if (chosen != null) {
            target.setHelperText(chosen.help());
            rows.setItems(targets.rowsOf(chosen));
            options.setItems(chosen.options());
            options.select(chosen.options());
            values.setValue(chosen.scales() ? "0.8, 1, 1.2" : "");
            least.setValue(chosen.scales() ? "0.8" : "");
            most.setValue(chosen.scales() ? "1.2" : "");
        }
        layOut();
    }

    private void layOut() {
        Target chosen = target.getValue();
        boolean scales = chosen != null && chosen.scales();
        boolean typed = chosen != null && chosen.options().isEmpty();
        boolean span = drawn && chosen != null && chosen.column().isNumber();
        rows.setVisible(scales);
        options.setVisible(chosen != null && !typed);
        values.setVisible(typed && !span);
        String unit = chosen == null || chosen.column().unit().isEmpty()
                ? ""
                : " (" + chosen.column().unit() + ")";
        values.setLabel(scales ? "Factors" : "Values" + unit);
        least.setVisible(span);
        least.setLabel(scales ? "Least factor" : "Least" + unit);
        most.setVisible(span);
        most.setLabel(scales ? "Greatest factor" : "Most" + unit);
    }

    /** Empty until something is chosen to vary. */
    Optional<SweepParameter> parameter() {
        return target.getOptionalValue().map(chosen -> {
            List<String> tried = options.isVisible()
                    ? chosen.options().stream().filter(options::isSelected).toList()
                    : ValueList.parse(values.getValue());
            String name = chosen.column().name();
            Map<String, String> where = rows.getOptionalValue()
                    .map(some -> Map.of(some.column(), some.text()))
                    .orElse(Map.of());
            SweepParameter listed = chosen.scales()
                    ? new SweepParameter("", chosen.table(), name, where, tried, null)
                    : chosen.rule().isEmpty()
                            ? new SweepParameter(name, "", "", Map.of(), tried, null)
                            : SweepParameter.ofRule(
                                    chosen.rule(), chosen.column().isNumber() ? name : "", tried);
            return least.isVisible() ? listed.between(number(least), number(most)) : listed;
        });
    }

    private static double number(TextField field) {
        return Numbers.parse(field.getValue().strip());
    }
}
