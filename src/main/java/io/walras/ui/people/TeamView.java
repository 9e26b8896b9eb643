package io.walras.ui.people;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import io.walras.access.Caller;
import io.walras.access.Invitations;
import io.walras.access.NotFoundException;
import io.walras.access.Profile;
import io.walras.access.RefusedException;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.ui.Badge;
import io.walras.ui.Confirm;
import io.walras.ui.CurrentCaller;
import io.walras.ui.Links;
import io.walras.ui.Live;
import io.walras.ui.MainLayout;
import io.walras.ui.PageHeader;
import io.walras.ui.TimeLabel;
import io.walras.ui.Toasts;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A team's members and open invitations. */
@Route(value = "teams/:id", layout = MainLayout.class)
@PageTitle("Team")
@PermitAll
@StyleSheet("context://walras/people.css")
public class TeamView extends Div implements BeforeEnterObserver {
    private final transient Teams teams;
    private final transient Invitations invitations;
    private final transient Rights rights;
    private final Caller caller = CurrentCaller.get();
    private transient List<Object> shown = List.of();
    private Registration live = () -> {};

    TeamView(Teams teams, Invitations invitations, Rights rights) {
        this.teams = teams;
        this.invitations = invitations;
        this.rights = rights;
        addClassNames("w-page", "w-narrow");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        UUID team;
        try {
            team = UUID.fromString(event.getRouteParameters().get("id").orElseThrow());
        } catch (IllegalArgumentException notAnId) {
            throw new NotFoundException();
        }
        show(team);
        live.remove();
        live = Live.refresh(this, Teams.channel(team), () -> {
            if (!state(team).equals(shown)) {
                show(team);
            }
        });
    }

    /** What others may change. The page is drawn again only if they have, so that an open menu is not disturbed. */
    private List<Object> state(UUID team) {
        return List.of(teams.name(caller, team), teams.members(caller, team));
    }

    private void show(UUID team) {
        shown = state(team);
        String name = teams.name(caller, team);
        boolean manages = rights.isAdmin(caller) || rights.allows(caller, team, TeamRole.OWNER);
        PageHeader header = new PageHeader(name).crumb("Teams", "teams");
        removeAll();
        add(header, members(team, manages));
        if (manages) {
            header.actions(new Button("Rename", click -> rename(team, name)));
            add(invitations(team));
        }
    }

    private ListCard members(UUID team, boolean manages) {
        Button add = new Button("Add member", click -> addMember(team));
        add.setVisible(manages);
        ListCard roster = new ListCard(
                "Members", "Viewers read. Editors also edit, run and share. Owners also manage members.", add);
        for (Teams.Seat seat : teams.members(caller, team)) {
            Profile account = seat.account();
            List<Component> controls = new ArrayList<>();
            if (!seat.ownTeam() && account.id().equals(caller.user().id())) {
                controls.add(ListCard.remover("Leave", "this team", () -> leave(team)));
            } else if (!seat.ownTeam() && manages) {
                controls.add(ListCard.remover("Remove", account.name(), () -> remove(team, account)));
            }
            controls.add(
                    manages && !seat.ownTeam()
                            ? roleChoice(team, seat)
                            : new Badge(seat.role().label(), Badge.Tone.NEUTRAL));
            roster.row(
                    new Span(account.name()),
                    new Span(account.username() + (account.active() ? "" : " · deactivated")),
                    controls.toArray(Component[]::new));
        }
        return roster;
    }

    private Select<TeamRole> roleChoice(UUID team, Teams.Seat seat) {
        Select<TeamRole> choice = new Select<>();
        choice.setAriaLabel("Role of " + seat.account().name());
        choice.setWidth("7rem");
        choice.setItems(TeamRole.values());
        choice.setItemLabelGenerator(TeamRole::label);
        choice.setValue(seat.role());
        choice.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                try {
                    teams.setRole(caller, team, seat.account().id(), change.getValue());
                    show(team);
                    Toasts.done(seat.account().name() + " is now "
                            + change.getValue().withArticle() + ".");
                } catch (RefusedException refusal) {
                    choice.setValue(change.getOldValue());
                    throw refusal;
                }
            }
        });
        return choice;
    }

    private ListCard invitations(UUID team) {
        ListCard roster = new ListCard(
                "Invitations",
                "A link lets one person join, and make an account if they have none.",
                new Button("Invite by link", click -> invite(team)));
        for (Invitations.Pending pending : invitations.pending(caller, team)) {
            roster.row(
                    new Span("For " + pending.role().withArticle()),
                    new Span(new Text("Expires "), new TimeLabel(pending.expiresAt())),
                    ListCard.remover("Withdraw", "the invitation", () -> {
                        invitations.revoke(caller, team, pending.id());
                        show(team);
                    }));
        }
        return roster;
    }

    private void rename(UUID team, String current) {
        TextField name = Form.text("Name", current);
        Form.ask(
                "Rename the team",
                "Save",
                () -> {
                    teams.rename(caller, team, name.getValue());
                    show(team);
                },
                name);
    }

    private void addMember(UUID team) {
        TextField username = Form.text("Username", "");
        username.setHelperText("Of someone who has an account here. Invite anyone else by link.");
        RadioButtonGroup<TeamRole> role = Form.role();
        Form.ask(
                "Add a member",
                "Add",
                () -> {
                    teams.add(caller, team, username.getValue(), role.getValue());
                    show(team);
                },
                username,
                role);
    }

    private void invite(UUID team) {
        RadioButtonGroup<TeamRole> role = Form.role();
        Form.ask(
                "Invite by link",
                "Make the link",
                () -> {
                    String token = invitations.create(caller, team, role.getValue());
                    show(team);
                    Form.reveal(
                            "Invitation link",
                            "Send it to one person. It works once, within 7 days, and is not shown again.",
                            Links.absolute("join/" + token));
                },
                role);
    }

    private void remove(UUID team, Profile account) {
        Confirm.ask(
                "Remove " + account.name() + "?",
                "They lose the team's scenarios and runs at once. What they made stays.",
                "Remove",
                () -> {
                    teams.remove(caller, team, account.id());
                    show(team);
                });
    }

    private void leave(UUID team) {
        Confirm.ask(
                "Leave this team?", "You lose its scenarios and runs until an owner adds you again.", "Leave", () -> {
                    teams.remove(caller, team, caller.user().id());
                    UI.getCurrent().navigate(TeamsView.class);
                });
    }
}
