package io.walras.ui.scenario.policies;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.shared.HasValidationProperties;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.engine.policies.PolicyForm;
import io.walras.engine.policies.PolicyTemplate;
import io.walras.tables.Column;
import io.walras.tables.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A policy's short form. A field is made when its question is first put, and goes when that no longer is. */
final class PolicyFields extends Div implements PolicyForm {
    private static final String NEEDED = "This is needed.";

    private record Asked(Component field, HasValidationProperties validity, Optional<String> fault) {}

    private final transient PolicyTemplate policy;
    private final transient Function<Column, String> units;
    private final Map<String, ComboBox<String>> pickers = new HashMap<>();
    private final Map<String, MultiSelectComboBox<String>> lists = new HashMap<>();
    private final Map<String, TextField> numbers = new HashMap<>();
    private final transient List<Asked> asked = new ArrayList<>();

    PolicyFields(PolicyTemplate policy, Function<Column, String> units) {
        this.policy = policy;
        this.units = units;
        addClassName("w-policy-fields");
        ask();
    }

    /** The rule's cells; or nothing, with the faults shown. */
    Optional<Map<String, String>> rule() {
        Map<String, String> cells = ask();
        for (Asked one : asked) {
            one.validity().setErrorMessage(one.fault().orElse(""));
            one.validity().setInvalid(one.fault().isPresent());
        }
        return asked.stream().anyMatch(one -> one.fault().isPresent()) ? Optional.empty() : Optional.of(cells);
    }

    /** A field that keeps its place is not touched, and so keeps the focus. */
    private Map<String, String> ask() {
        asked.clear();
        Map<String, String> cells = policy.cells().apply(this);
        List<Component> wanted = asked.stream().map(Asked::field).toList();
        remove(getChildren().filter(field -> !wanted.contains(field)).toList());
        for (int k = 0; k < wanted.size(); k++) {
            if (indexOf(wanted.get(k)) != k) {
                addComponentAtIndex(k, wanted.get(k));
            }
        }
        return cells;
    }

    /** What is needed and can be only one thing is filled in. */
    @Override
    public String one(String label, List<String> options, boolean required) {
        ComboBox<String> picker =
                pickers.computeIfAbsent(label, unused -> wire(new ComboBox<String>(label, List.of())));
        if (!picker.getListDataView().getItems().toList().equals(options)) {
            String before = picker.getValue();
            picker.setItems(options);
            picker.setValue(
                    before != null && options.contains(before)
                            ? before
                            : required && options.size() == 1 ? options.get(0) : null);
        }
        picker.setRequiredIndicatorVisible(required);
        picker.setClearButtonVisible(!required);
        asked.add(new Asked(picker, picker, Optional.of(NEEDED).filter(any -> required && picker.isEmpty())));
        return picker.getOptionalValue().orElse("");
    }

    @Override
    public List<String> some(String label, List<String> options) {
        MultiSelectComboBox<String> list =
                lists.computeIfAbsent(label, unused -> wire(new MultiSelectComboBox<>(label, options)));
        list.setRequiredIndicatorVisible(true);
        list.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        asked.add(new Asked(list, list, Optional.of(NEEDED).filter(any -> list.isEmpty())));
        return options.stream().filter(list::isSelected).toList();
    }

    @Override
    public double number(Column question) {
        TextField field = numbers.computeIfAbsent(question.name(), unused -> wire(new TextField()));
        String unit = units.apply(question);
        field.setLabel(question.name() + (unit.isEmpty() ? "" : " (" + unit + ")"));
        field.setPlaceholder(question.fallback());
        field.setHelperText(question.help());
        field.setRequiredIndicatorVisible(question.required());
        String text = field.getValue().isBlank()
                ? question.fallback()
                : field.getValue().strip();
        Optional<String> fault =
                text.isEmpty() ? Optional.of(NEEDED).filter(any -> question.required()) : question.fault(text);
        asked.add(new Asked(field, field, fault));
        return fault.isPresent() ? Double.NaN : Numbers.parse(text);
    }

    private <C extends AbstractField<C, T>, T, F extends AbstractField<C, T> & HasValidationProperties> F wire(
            F field) {
        field.setManualValidation(true);
        field.addValueChangeListener(change -> {
            field.setInvalid(false);
            if (change.isFromClient()) {
                ask();
            }
        });
        return field;
    }
}
