package io.walras.ui.people;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.walras.access.RefusedException;
import io.walras.access.TeamRole;
import io.walras.ui.Links;
import org.apache.commons.lang3.StringUtils;

/** Fields and one button. Enter submits, and a refusal shows above the button with all that was typed still there. */
final class Form extends Div {
    private final Paragraph problem = new Paragraph();
    private final Runnable action;

    Form(String verb, Runnable action, Component... fields) {
        this.action = action;
        addClassName("w-form");
        problem.addClassName("w-problem");
        problem.getElement().setAttribute("role", "alert");
        Button submit = new Button(verb, click -> submit());
        submit.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        add(fields);
        add(problem, submit);
        getElement()
                .addEventListener("keydown", enter -> submit())
                .setFilter("event.key === 'Enter' && event.target.matches('input:not([role=combobox])')");
    }

    private void submit() {
        problem.setText("");
        try {
            action.run();
        } catch (RefusedException refusal) {
            problem.setText(refusal.getMessage());
        }
    }

    /** Opens a form in a dialog, which closes once the action has gone through. */
    static void ask(String title, String verb, Runnable action, Component... fields) {
        Dialog dialog = dialog(title, "Cancel");
        dialog.add(new Form(
                verb,
                () -> {
                    action.run();
                    dialog.close();
                },
                fields));
        if (fields[0] instanceof Focusable<?> first) {
            first.focus();
        }
    }

    /** Shows a secret that is not stored, and so cannot be shown again. */
    static void reveal(String title, String explanation, String secret) {
        Div body = new Div(new Paragraph(explanation), Links.copyField(title, secret));
        body.addClassName("w-stack");
        dialog(title, "Close").add(body);
    }

    private static Dialog dialog(String title, String dismissal) {
        Dialog dialog = new Dialog();
        dialog.setHeaderTitle(title);
        dialog.setWidth("28rem");
        Button close = new Button(VaadinIcon.CLOSE_SMALL.create(), click -> dialog.close());
        close.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON);
        close.setAriaLabel(dismissal);
        dialog.getHeader().add(close);
        dialog.open();
        return dialog;
    }

    static TextField text(String label, String value) {
        TextField field = new TextField(label);
        field.setValue(value);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        return field;
    }

    static PasswordField password(String label, Autocomplete kind) {
        PasswordField field = new PasswordField(label);
        field.setAutocomplete(kind);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        if (kind == Autocomplete.NEW_PASSWORD) {
            field.setHelperText("At least 8 characters");
        }
        return field;
    }

    static RadioButtonGroup<TeamRole> role() {
        RadioButtonGroup<TeamRole> roles = new RadioButtonGroup<>("Role", TeamRole.values());
        roles.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        roles.setItemLabelGenerator(role -> role.label() + ": " + StringUtils.uncapitalize(role.description()));
        roles.setValue(TeamRole.EDITOR);
        return roles;
    }
}
