package io.walras.ui.people;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.walras.access.Accounts;
import io.walras.access.Caller;
import io.walras.access.NewAccount;
import io.walras.access.Profile;
import io.walras.access.RefusedException;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.ui.Badge;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import io.walras.ui.PageHeader;
import io.walras.ui.Toasts;
import jakarta.annotation.security.PermitAll;
import java.util.List;

/** The admin's list of everyone. */
@Route(value = "accounts", layout = MainLayout.class)
@PageTitle("All accounts")
@PermitAll
@StyleSheet("context://walras/people.css")
public class AccountsView extends Div implements BeforeEnterObserver {
    private final transient Accounts accounts;
    private final transient Teams teams;
    private final Caller caller = CurrentCaller.get();

    AccountsView(Accounts accounts, Teams teams) {
        this.accounts = accounts;
        this.teams = teams;
        addClassNames("w-page", "w-narrow");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        show();
    }

    private void show() {
        List<Profile> everyone = accounts.list(caller);
        Button create = new Button("New account", click -> create());
        create.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        ListCard roster = new ListCard(
                everyone.size() == 1 ? "1 account" : everyone.size() + " accounts",
                "Accounts are deactivated rather than deleted, so history keeps its authors.");
        for (Profile account : everyone) {
            Badge admin = new Badge("Admin", Badge.Tone.BUSY);
            admin.setVisible(account.admin());
            Badge deactivated = new Badge("Deactivated", Badge.Tone.WARN);
            deactivated.setVisible(!account.active());
            roster.row(
                    new Span(account.name()),
                    new Span(account.username()),
                    admin,
                    deactivated,
                    menu(account, everyone));
        }
        removeAll();
        add(new PageHeader("All accounts").actions(create), roster);
    }

    private Button menu(Profile account, List<Profile> everyone) {
        Button button = new Button(VaadinIcon.ELLIPSIS_DOTS_H.create());
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON);
        button.setAriaLabel("Manage " + account.username());
        ContextMenu menu = new ContextMenu(button);
        menu.setOpenOnClick(true);
        menu.addItem("Add to a team", click -> addToTeam(account));
        if (everyone.stream().anyMatch(other -> isPossibleDuplicate(other, account))) {
            menu.addItem("Relink sign-in", click -> relink(account));
        }
        if (!account.id().equals(caller.user().id())) {
            menu.addItem("Reset password", click -> resetPassword(account));
            menu.addItem(account.admin() ? "Stop being an admin" : "Make an admin", click -> {
                accounts.setAdmin(caller, account.id(), !account.admin());
                show();
            });
            menu.addItem(account.active() ? "Deactivate" : "Activate", click -> {
                accounts.setActive(caller, account.id(), !account.active());
                show();
            });
        }
        return button;
    }

    private void create() {
        AccountFields fields = new AccountFields();
        ComboBox<Teams.Summary> team = teamChoice();
        team.setHelperText("Optional. Everyone also gets a team of their own.");
        team.setClearButtonVisible(true);
        RadioButtonGroup<TeamRole> role = Form.role();
        role.setVisible(false);
        team.addValueChangeListener(change -> role.setVisible(!team.isEmpty()));
        Form.ask(
                "New account",
                "Create account",
                () -> {
                    NewAccount wanted = fields.value();
                    accounts.create(caller, wanted);
                    team.getOptionalValue()
                            .ifPresent(chosen -> teams.add(caller, chosen.id(), wanted.username(), role.getValue()));
                    show();
                },
                fields,
                team,
                role);
    }

    private void addToTeam(Profile account) {
        ComboBox<Teams.Summary> team = teamChoice();
        RadioButtonGroup<TeamRole> role = Form.role();
        Form.ask(
                "Add " + account.name() + " to a team",
                "Add",
                () -> {
                    Teams.Summary chosen =
                            team.getOptionalValue().orElseThrow(() -> new RefusedException("Choose a team."));
                    teams.add(caller, chosen.id(), account.username(), role.getValue());
                    Toasts.done(account.name() + " is now in " + chosen.name() + ".");
                },
                team,
                role);
    }

    private ComboBox<Teams.Summary> teamChoice() {
        ComboBox<Teams.Summary> team = new ComboBox<>("Team", teams.all(caller));
        team.setItemLabelGenerator(Teams.Summary::name);
        return team;
    }

    private boolean isPossibleDuplicate(Profile other, Profile account) {
        return other.hasOpenId()
                && !other.id().equals(account.id())
                && !other.id().equals(caller.user().id());
    }

    private void relink(Profile account) {
        ComboBox<Profile> duplicate = new ComboBox<>(
                "Their new account",
                accounts.list(caller).stream()
                        .filter(other -> isPossibleDuplicate(other, account))
                        .toList());
        duplicate.setItemLabelGenerator(other -> other.name() + " (" + other.username() + ")");
        Form.ask(
                "Relink the sign-in of " + account.name(),
                "Relink",
                () -> {
                    Profile chosen = duplicate
                            .getOptionalValue()
                            .orElseThrow(() -> new RefusedException("Choose their new account."));
                    accounts.relink(caller, account.id(), chosen.id());
                    Toasts.done("Their next sign-in leads to " + account.username() + ".");
                    if (!account.id().equals(caller.user().id())) {
                        show();
                    }
                },
                duplicate,
                new Paragraph("Use this when your organisation's sign-in has given them a second account. That one is"
                        + " deactivated, and its sign-in and teams pass to " + account.username() + "."));
    }

    private void resetPassword(Profile account) {
        PasswordField password = Form.password("New password", Autocomplete.NEW_PASSWORD);
        Form.ask(
                "Reset the password of " + account.name(),
                "Reset",
                () -> {
                    accounts.resetPassword(caller, account.id(), password.getValue());
                    Toasts.done("The password is reset. Pass it on, and ask them to change it.");
                },
                password,
                new Paragraph("This signs them out everywhere and revokes their API tokens."));
    }
}
