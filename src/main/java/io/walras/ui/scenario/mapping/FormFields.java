package io.walras.ui.scenario.mapping;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.ui.ActionMenu;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the fields of one form. Each tells the form when the user changes it. */
final class FormFields {
    private final Runnable onChange;

    FormFields(Runnable onChange) {
        this.onChange = onChange;
    }

    TextField text(String label, String value, String placeholder) {
        return watched(new TextField(label, value, placeholder));
    }

    /** One of the options, or any other text. */
    ComboBox<String> choice(String label, List<String> options, String value) {
        ComboBox<String> box = new ComboBox<>(label, options);
        box.setValue(value.isEmpty() ? null : value);
        box.setClearButtonVisible(true);
        box.addCustomValueSetListener(typed -> {
            box.setValue(typed.getDetail().strip());
            onChange.run();
        });
        return watched(box);
    }

    /** Some of the options, or any other texts. */
    MultiSelectComboBox<String> choices(String label, List<String> options, List<String> values) {
        MultiSelectComboBox<String> box = new MultiSelectComboBox<>(label);
        offer(box, options, values);
        box.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        box.addCustomValueSetListener(typed -> {
            offer(
                    box,
                    box.getListDataView().getItems().toList(),
                    Stream.concat(
                                    box.getValue().stream(),
                                    Stream.of(typed.getDetail().strip()))
                            .toList());
            onChange.run();
        });
        return watched(box);
    }

    static void offer(MultiSelectComboBox<String> box, List<String> options, List<String> values) {
        box.setItems(Stream.concat(options.stream(), values.stream()).distinct().toList());
        box.setValue(new LinkedHashSet<>(values));
    }

    <T> Select<T> select(String label, List<T> options, T value, ItemLabelGenerator<T> words) {
        Select<T> select = new Select<>();
        select.setLabel(label);
        select.setItemLabelGenerator(words);
        select.setItems(options);
        select.setValue(value);
        return watched(select);
    }

    NumberField number(String label, @Nullable Double value, String placeholder) {
        NumberField field = new NumberField(label, placeholder);
        field.setValue(value);
        return watched(field);
    }

    /** A line for each item, each with a button that removes it, and beneath them what the caller adds with. */
    final class Lines<T> extends Div {
        private final List<Editor<T>> editors = new ArrayList<>();
        private final String noun;
        private final Function<T, Editor<T>> editorOf;

        private Lines(String noun, List<T> items, Function<T, Editor<T>> editorOf) {
            this.noun = noun;
            this.editorOf = editorOf;
            addClassName("w-lines");
            items.forEach(this::append);
        }

        void append(T item) {
            Editor<T> editor = editorOf.apply(item);
            Div line = new Div(editor.view());
            Button remove = new Button(VaadinIcon.CLOSE_SMALL.create(), click -> {
                editors.remove(editor);
                remove(line);
                onChange.run();
            });
            remove.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON);
            remove.setAriaLabel("Remove this " + noun);
            line.add(remove);
            editors.add(editor);
            add(line);
        }

        Button adder(T blank) {
            return ActionMenu.quiet("Add a " + noun, () -> append(blank));
        }

        List<T> values() {
            return editors.stream().map(Editor::value).toList();
        }
    }

    <T> Lines<T> lines(String noun, List<T> items, Function<T, Editor<T>> editorOf) {
        return new Lines<>(noun, items, editorOf);
    }

    <F extends Component & HasValue<?, ?>> F watched(F field) {
        field.getElement().getThemeList().add("small");
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                onChange.run();
            }
        });
        return field;
    }

    void changed() {
        onChange.run();
    }

    static String text(ComboBox<String> box) {
        return box.getOptionalValue().orElse("");
    }

    static List<String> texts(MultiSelectComboBox<String> box) {
        return List.copyOf(box.getValue());
    }

    static Div row(Component... fields) {
        Div row = new Div(fields);
        row.addClassName("w-field-row");
        return row;
    }

    static Span hint(String text) {
        Span hint = new Span(text);
        hint.addClassName("w-muted");
        return hint;
    }
}
