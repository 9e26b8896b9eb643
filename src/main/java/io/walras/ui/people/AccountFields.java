package io.walras.ui.people;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocapitalize;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.access.NewAccount;

/** The fields that make an account. */
final class AccountFields extends Div {
    private final TextField name = Form.text("Name", "");
    private final TextField username = Form.text("Username", "");
    private final PasswordField password = Form.password("Password", Autocomplete.NEW_PASSWORD);

    AccountFields() {
        addClassName("w-form");
        name.setHelperText("As teammates will see it");
        name.setAutofocus(true);
        username.setAutocomplete(Autocomplete.USERNAME);
        username.setAutocapitalize(Autocapitalize.NONE);
        add(name, username, password);
    }

    NewAccount value() {
        return new NewAccount(username.getValue(), name.getValue(), password.getValue());
    }
}
