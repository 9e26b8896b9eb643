package io.walras.ui.scenario;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.QueryParameters;
import io.walras.access.TeamRole;
import io.walras.engine.SolveOptions.Method;
import io.walras.tables.BadInputException;
import io.walras.tables.Cause;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.ui.ActionMenu;
import io.walras.ui.Prompt;
import io.walras.ui.Toasts;
import io.walras.ui.scenario.common.DownloadDialog;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.ui.scenario.reduction.ReductionDialog;
import io.walras.workspace.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The buttons beside a scenario's title. */
final class ScenarioActions {
    private final OpenScenario scenario;
    private final Scenarios scenarios;

    private ScenarioActions(OpenScenario scenario) {
        this.scenario = scenario;
        this.scenarios = scenario.services().scenarios();
    }

    static List<Component> of(OpenScenario scenario) {
        return new ScenarioActions(scenario).buttons();
    }

    private List<Component> buttons() {
        Button more = icon(VaadinIcon.ELLIPSIS_DOTS_H, "More actions", () -> {});
        ActionMenu menu = ActionMenu.under(more);
        menu.item("Download…", () -> DownloadDialog.open(scenario, null));
        menu.item("Make a copy…", () -> TeamDialogs.copy(scenario));
        if (!scenario.editable()) {
            return List.of(more, new VariantMenu(scenario));
        }
        menu.item("Upload tables…", () -> ScenarioLinks.go(ScenarioLinks.uploadInto(scenario.id(), "")));
        menu.item("Upload a variant…", () -> ScenarioLinks.go(ScenarioLinks.uploadVariantOf(scenario.id())));
        menu.item("Import a table…", () -> ScenarioLinks.go(ScenarioLinks.importInto(scenario.id())));
        menu.item("Reduce the periods…", () -> new ReductionDialog(scenario).open());
        menu.item(
                "Rename…",
                () -> Prompt.text(
                        "Rename the scenario", "Name", scenario.snapshot().name(), "Rename", name -> {
                            scenarios.rename(scenario.caller(), scenario.id(), name);
                            scenario.reload();
                        }));
        if (scenario.services()
                .rights()
                .allows(scenario.caller(), scenario.snapshot().team(), TeamRole.OWNER)) {
            menu.item("Move to a team…", () -> TeamDialogs.move(scenario));
        }
        menu.line();
        menu.item("Seek a target…", () -> ScenarioLinks.go(ScenarioLinks.to(scenario.id()) + "/seek"));
        menu.item("Sample uncertain inputs…", () -> ScenarioLinks.go(ScenarioLinks.to(scenario.id()) + "/sample"));
        menu.item("Calibrate…", () -> scenario.show(QueryParameters.of("tab", "calibration")));
        menu.item("Run with the ojAlgo solver", () -> run(Method.OJALGO));
        menu.line();
        menu.item("Move to the bin", this::delete);
        Button run = new Button("Run", click -> run(Method.INTERIOR_POINT));
        run.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        run.addClassName("w-run");
        return List.of(
                icon(VaadinIcon.ARROW_BACKWARD, "Undo", scenario::undo),
                icon(VaadinIcon.ARROW_FORWARD, "Redo", scenario::redo),
                more,
                new VariantMenu(scenario),
                new Button("New variant", click -> vary()),
                run);
    }

    private void run(Method method) {
        try {
            UUID run = scenario.services()
                    .runs()
                    .submit(scenario.caller(), scenario.id(), Map.of(), method)
                    .id();
            ScenarioLinks.go("runs/" + run);
        } catch (BadInputException refusal) {
            explain(refusal);
        }
    }

    /** Goes to the cause of the first error. */
    private void explain(BadInputException refusal) {
        scenario.reload();
        List<Problem> causes = scenario.services().checks().of(scenario.snapshot()).join().causes().stream()
                .map(Cause::problem)
                .toList();
        List<Problem> errors = (causes.stream().anyMatch(Problem::isError) ? causes : refusal.problems())
                .stream().filter(Problem::isError).toList();
        Problem first = errors.get(0);
        if (first.at().table().isEmpty()) {
            Toasts.problem("It cannot run. " + first.message());
        } else {
            // The page shows the error and its fix, which a longer message would cover.
            Toasts.done("Mend " + Phrases.count(errors.size(), "error") + " first.");
        }
        scenario.show(first.at());
    }

    private void vary() {
        Prompt.text(
                "New variant",
                "What it asks, such as Drought or Export ban",
                "",
                "Create",
                name -> open(scenarios.createVariant(scenario.caller(), scenario.id(), new Layer(name, List.of()))));
    }

    private void delete() {
        long variants = scenario.variantsOf(scenario.id());
        scenarios.delete(scenario.caller(), scenario.id());
        ScenarioLinks.go("");
        Toasts.done(scenario.snapshot().name() + " is in the bin"
                + (variants == 0 ? "." : ", with " + Phrases.count(variants, "variant") + "."));
    }

    private static void open(UUID id) {
        ScenarioLinks.go(ScenarioLinks.to(id));
    }

    private static Button icon(VaadinIcon icon, String label, Runnable action) {
        Button button = new Button(icon.create(), click -> action.run());
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON);
        button.setAriaLabel(label);
        button.getElement().setAttribute("title", label);
        return button;
    }
}
