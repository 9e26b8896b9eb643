package io.walras.ui.scenario;

import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.access.Membership;
import io.walras.tables.Layer;
import io.walras.ui.Prompt;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.ui.scenario.common.ScenarioServices;
import io.walras.ui.scenario.common.TeamPicker;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Scenarios;
import java.util.List;
import java.util.UUID;

/** The two ways to get a scenario into another team. Each says what it takes along and what it leaves. */
final class TeamDialogs {
    private TeamDialogs() {}

    static void copy(OpenScenario scenario) {
        Scenarios scenarios = scenario.services().scenarios();
        TextField name = new TextField("Name", scenario.snapshot().name() + " copy", "");
        name.setAutofocus(true);
        TeamPicker team = new TeamPicker(
                scenario.services(), scenario.caller(), scenario.snapshot().team());
        Paragraph leaves = new Paragraph("The copy has the tables as they are now"
                + (scenario.snapshot().isVariant() ? ", and follows no parent" : "")
                + ". It leaves behind " + belongings(scenario, scenario.id())
                + ". To hand those to another team, an owner uses Move to a team.");
        new Prompt("Make a copy", name, team, leaves).ask("Copy", () -> {
            Layer tables = scenarios.open(scenario.caller(), scenario.id()).flattened();
            UUID copy = scenarios.create(scenario.caller(), team.chosen(), new Layer(name.getValue(), tables.sheets()));
            ScenarioLinks.go(ScenarioLinks.to(copy));
        });
    }

    /** From a variant too it is the whole family that moves. */
    static void move(OpenScenario scenario) {
        ScenarioServices services = scenario.services();
        ScenarioInfo root = scenario.snapshot().lineage().get(0);
        String title = "Move " + root.name() + " to a team";
        List<Membership> others = TeamPicker.editable(services, scenario.caller()).stream()
                .filter(team -> !team.team().equals(root.team()))
                .toList();
        if (others.isEmpty()) {
            Paragraph how = new Paragraph(
                    "You are an editor in no other team. Make one, or ask an owner to add you to theirs.");
            new Prompt(title, how).ask("Go to Teams", () -> ScenarioLinks.go("teams"));
            return;
        }
        TeamPicker team = new TeamPicker(others, null);
        Paragraph takes = new Paragraph(
                "It takes along " + belongings(scenario, root.id()) + ", and links to them keep working. Members of "
                        + services.teams().name(scenario.caller(), root.team())
                        + " who are not in the new team lose sight of it. Only an owner of the new team can move it back.");
        new Prompt(title, team, takes)
                .ask("Move", () -> services.scenarios().move(scenario.caller(), root.id(), team.chosen()));
    }

    private static String belongings(OpenScenario scenario, UUID of) {
        long variants = scenario.variantsOf(of);
        return (variants == 0 ? "" : Phrases.count(variants, "variant") + " and ")
                + "the history, comments, runs, sweeps and studies";
    }
}
