package io.walras.ui.people;

import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.walras.access.Caller;
import io.walras.access.Membership;
import io.walras.access.Rights;
import io.walras.access.Teams;
import io.walras.ui.Badge;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import io.walras.ui.PageHeader;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Set;
import java.util.UUID;

@Route(value = "teams", layout = MainLayout.class)
@PageTitle("Teams")
@PermitAll
@StyleSheet("context://walras/people.css")
public class TeamsView extends Div implements BeforeEnterObserver {
    private final transient Teams teams;
    private final transient Rights rights;

    TeamsView(Teams teams, Rights rights) {
        this.teams = teams;
        this.rights = rights;
        addClassNames("w-page", "w-narrow");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Caller caller = CurrentCaller.get();
        Button create = new Button("New team", click -> create(caller));
        create.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        removeAll();
        add(new PageHeader("Teams")
                .subtitle("Every scenario and run belongs to one team.")
                .actions(create));

        List<Membership> mine = teams.of(caller);
        ListCard yours = new ListCard("Your teams", "Open one to see its members, or to invite someone.");
        for (Membership team : mine) {
            yours.row(
                    link(team.team(), team.name()),
                    members(caller, team.team()),
                    new Badge(team.role().label(), Badge.Tone.NEUTRAL));
        }
        add(yours);
        if (rights.isAdmin(caller)) {
            addOthers(caller, mine.stream().map(Membership::team).collect(toSet()));
        }
    }

    private void addOthers(Caller admin, Set<UUID> mine) {
        List<Teams.Summary> rest = teams.all(admin).stream()
                .filter(team -> !mine.contains(team.id()))
                .toList();
        ListCard others =
                new ListCard("Other teams", "As an admin you can manage their members. Only members see their work.");
        rest.forEach(team -> others.row(link(team.id(), team.name()), members(admin, team.id())));
        others.setVisible(!rest.isEmpty());
        add(others);
    }

    private Span members(Caller caller, UUID team) {
        List<String> names = teams.members(caller, team).stream()
                .map(seat -> seat.account().name())
                .toList();
        int shown = Math.min(names.size(), 5);
        return new Span(String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : ""));
    }

    private static Anchor link(UUID team, String name) {
        return new Anchor("teams/" + team, name);
    }

    private void create(Caller caller) {
        TextField name = Form.text("Name", "");
        Form.ask(
                "New team",
                "Create team",
                () -> UI.getCurrent().navigate("teams/" + teams.create(caller, name.getValue())),
                name);
    }
}
