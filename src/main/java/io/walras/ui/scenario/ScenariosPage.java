package io.walras.ui.scenario;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.SelectVariant;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.walras.access.Caller;
import io.walras.access.Membership;
import io.walras.access.TeamRole;
import io.walras.tables.Layer;
import io.walras.tables.Names;
import io.walras.ui.ActionMenu;
import io.walras.ui.Confirm;
import io.walras.ui.CurrentCaller;
import io.walras.ui.EmptyState;
import io.walras.ui.Live;
import io.walras.ui.MainLayout;
import io.walras.ui.PageHeader;
import io.walras.ui.Prompt;
import io.walras.ui.TimeLabel;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.ui.scenario.common.ScenarioServices;
import io.walras.ui.scenario.common.TeamPicker;
import io.walras.ui.scenario.common.VariantTree;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Scenarios;
import jakarta.annotation.security.PermitAll;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** The first page: each team's scenarios with their variants beneath them, the examples and the bin. */
@Route(value = "", layout = MainLayout.class)
@PageTitle("Scenarios · Walras")
@PermitAll
@StyleSheet("context://walras/scenario.css")
public final class ScenariosPage extends Div {
    private static final int WORTH_A_SEARCH = 10;

    private final ScenarioServices services;
    private final Scenarios scenarios;
    private final Caller caller = CurrentCaller.get();
    private final TextField search = new TextField();
    private final Div lists = new Div();
    private final Details bin = new Details();

    ScenariosPage(ScenarioServices services) {
        this.services = services;
        this.scenarios = services.scenarios();
        addClassNames("w-page", "w-narrow");
        search.setAriaLabel("Find a scenario");
        search.setPlaceholder("Find a scenario");
        search.setClearButtonVisible(true);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(change -> show());
        Button create = new Button("New scenario", click -> create());
        create.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        Button importTable = new Button("Import", click -> ScenarioLinks.go("import"));
        Button upload = new Button("Upload", click -> ScenarioLinks.go("upload"));
        lists.addClassName("w-stack");
        add(new PageHeader("Scenarios").actions(search, upload, importTable, create), lists, examples(), bin);
        services.teams().of(caller).forEach(team -> Live.refresh(this, Scenarios.listChannel(team.team()), this::show));
        show();
    }

    private void show() {
        List<ScenarioInfo> all = scenarios.list(caller);
        List<Membership> teams = services.teams().of(caller);
        search.setVisible(all.size() >= WORTH_A_SEARCH || !search.isEmpty());
        String wanted = search.getValue().strip().toLowerCase(Locale.ROOT);
        Set<UUID> shown = new HashSet<>();
        all.stream()
                .filter(info -> info.name().toLowerCase(Locale.ROOT).contains(wanted))
                .forEach(info -> shown.addAll(info.lineage()));
        lists.removeAll();
        for (Membership team : teams) {
            List<ScenarioInfo> outline = VariantTree.outline(all.stream()
                    .filter(info -> info.team().equals(team.team()) && shown.contains(info.id()))
                    .toList());
            if (!outline.isEmpty()) {
                Div list = new Div(outline.stream().map(ScenariosPage::row).toArray(Component[]::new));
                list.addClassNames("w-card", "w-scenarios");
                lists.add(teams.size() > 1 ? List.of(new H2(team.name()), list) : List.<Component>of(list));
            }
        }
        if (all.isEmpty()) {
            lists.add(new EmptyState(
                    "No scenarios yet",
                    "A scenario is a set of tables: places, commodities, and who buys, makes, moves and stores them."
                            + " Open an example below, upload your own files, or build one from nothing."));
        } else if (shown.isEmpty()) {
            lists.add(new EmptyState("Nothing found", "No scenario's name holds " + Names.quote(wanted) + "."));
        }
        showBin(teams);
    }

    private static Anchor row(ScenarioInfo scenario) {
        Span edited = new Span(new Span(scenario.editedBy() + ", "), new TimeLabel(scenario.editedAt()));
        Anchor row = new Anchor(ScenarioLinks.to(scenario.id()), new Span(scenario.name()), edited);
        row.setClassName("variant", scenario.parent() != null);
        row.getStyle().set("--depth", Integer.toString(VariantTree.indent(scenario)));
        return row;
    }

    /** A copy goes to the caller's own team unless they choose another, so that trying one troubles nobody. */
    private Div examples() {
        TeamPicker team = teamPicker();
        team.setLabel("Open in the team");
        team.addThemeVariants(SelectVariant.LUMO_SMALL);
        Div heading = new Div(new H2("Examples"), team);
        heading.addClassName("w-examples-heading");
        Div examples =
                new Div(heading, new ExampleCards(example -> open(scenarios.create(caller, team.chosen(), example))));
        examples.addClassName("w-stack");
        return examples;
    }

    private void showBin(List<Membership> teams) {
        Map<UUID, TeamRole> roles = teams.stream().collect(Collectors.toMap(Membership::team, Membership::role));
        List<ScenarioInfo> binned = scenarios.bin(caller);
        bin.setVisible(!binned.isEmpty());
        bin.setSummaryText("Bin (" + binned.size() + ")");
        bin.removeAll();
        for (ScenarioInfo scenario : binned) {
            TeamRole role = roles.getOrDefault(scenario.team(), TeamRole.VIEWER);
            Div actions = new Div();
            if (role.atLeast(TeamRole.EDITOR)) {
                actions.add(ActionMenu.quiet("Restore", () -> scenarios.restore(caller, scenario.id())));
            }
            if (role.atLeast(TeamRole.OWNER)) {
                actions.add(ActionMenu.quiet(
                        "Delete for good",
                        () -> Confirm.ask(
                                "Delete " + scenario.name() + " for good?",
                                "Its variants, history, runs and comments go with it, and cannot be brought back.",
                                "Delete",
                                () -> scenarios.purge(caller, scenario.id()))));
            }
            Div text = new Div(new Span(scenario.name()), new TimeLabel(Objects.requireNonNull(scenario.deletedAt())));
            text.addClassName("w-row");
            Div entry = new Div(new Div(text), actions);
            entry.addClassName("w-entry");
            bin.add(entry);
        }
    }

    private void create() {
        TextField name = new TextField("Name");
        name.setValueChangeMode(ValueChangeMode.EAGER);
        name.setAutofocus(true);
        TeamPicker team = teamPicker();
        new Prompt("New scenario", name, team)
                .ask(
                        "Create",
                        () -> open(scenarios.create(caller, team.chosen(), new Layer(name.getValue(), List.of()))));
    }

    private TeamPicker teamPicker() {
        return new TeamPicker(services, caller, null);
    }

    private static void open(UUID scenario) {
        ScenarioLinks.go(ScenarioLinks.to(scenario));
    }
}
