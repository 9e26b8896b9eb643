package io.walras.ui.people;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.walras.access.Accounts;
import io.walras.access.ApiTokens;
import io.walras.access.Caller;
import io.walras.access.Logins;
import io.walras.access.Profile;
import io.walras.ui.Confirm;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import io.walras.ui.PageHeader;
import io.walras.ui.TimeLabel;
import io.walras.ui.Toasts;
import jakarta.annotation.security.PermitAll;

/** One's own name, password and API tokens. */
@Route(value = "account", layout = MainLayout.class)
@PageTitle("Your account")
@PermitAll
@StyleSheet("context://walras/people.css")
public class AccountView extends Div {
    private final transient Accounts accounts;
    private final transient Logins logins;
    private final transient ApiTokens tokens;
    private final Caller caller = CurrentCaller.get();

    AccountView(Accounts accounts, Logins logins, ApiTokens tokens) {
        this.accounts = accounts;
        this.logins = logins;
        this.tokens = tokens;
        addClassNames("w-page", "w-narrow");
        show();
    }

    private void show() {
        Profile profile = accounts.profile(caller);
        ListCard details = new ListCard("Details", "You sign in as " + profile.username() + ".");
        details.row(new Span("Name"), new Span(profile.name()), new Button("Change name", click -> rename(profile)));
        if (profile.hasPassword()) {
            details.row(
                    new Span("Password"),
                    new Span("Changing it signs you out everywhere else."),
                    new Button("Change password", click -> changePassword()));
        } else {
            details.row(new Span("Password"), new Span("Your organisation signs you in, so you have none here."));
        }
        removeAll();
        add(new PageHeader("Your account"), details, tokens());
    }

    private ListCard tokens() {
        Anchor reference = new Anchor("api/docs", "API reference", AnchorTarget.BLANK);
        reference.setRouterIgnore(true);
        ListCard roster = new ListCard(
                "API tokens",
                "A token lets a script do all that you can.",
                reference,
                new Button("New token", click -> issue()));
        for (ApiTokens.Listed token : tokens.list(caller)) {
            Span use = new Span(new Text("Made "), new TimeLabel(token.createdAt()));
            if (token.lastUsedAt() == null) {
                use.add(" · never used");
            } else {
                use.add(new Text(" · last used "), new TimeLabel(token.lastUsedAt()));
            }
            roster.row(new Span(token.name()), use, ListCard.remover("Revoke", token.name(), () -> revoke(token)));
        }
        return roster;
    }

    private void rename(Profile profile) {
        TextField name = Form.text("Name", profile.name());
        Form.ask(
                "Change your name",
                "Save",
                () -> {
                    CurrentCaller.become(accounts.rename(caller, name.getValue()));
                    UI.getCurrent().getPage().reload();
                },
                name);
    }

    private void changePassword() {
        PasswordField current = Form.password("Current password", Autocomplete.CURRENT_PASSWORD);
        PasswordField chosen = Form.password("New password", Autocomplete.NEW_PASSWORD);
        Form.ask(
                "Change your password",
                "Save",
                () -> {
                    CurrentCaller.become(logins.changePassword(caller, current.getValue(), chosen.getValue()));
                    Toasts.done("Your password is changed.");
                },
                current,
                chosen);
    }

    private void issue() {
        TextField name = Form.text("Name", "");
        name.setHelperText("What will use it, so that you know it later");
        Form.ask(
                "New API token",
                "Make the token",
                () -> {
                    String token = tokens.issue(caller, name.getValue()).token();
                    show();
                    Form.reveal("Your new token", "Copy it now: it is not shown again.", token);
                },
                name);
    }

    private void revoke(ApiTokens.Listed token) {
        Confirm.ask("Revoke " + token.name() + "?", "Scripts that use it stop working at once.", "Revoke", () -> {
            tokens.revoke(caller, token.id());
            show();
        });
    }
}
