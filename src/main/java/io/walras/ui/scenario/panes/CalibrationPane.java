package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.engine.Engine;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.ui.Prompt;
import io.walras.ui.Toasts;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.ProblemList;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Snapshot;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Calibrates a scenario to its observations; or, for the variant that this made, shows how well it fits. */
public final class CalibrationPane extends Div {
    static final List<TableSchema> OBSERVED = Engine.catalog().tables().stream()
            .filter(table -> table.sector() == Sector.OBSERVATIONS)
            .toList();

    private final OpenScenario scenario;
    private final ProblemList refusal;

    public CalibrationPane(OpenScenario scenario) {
        this.scenario = scenario;
        this.refusal = new ProblemList(scenario);
        addClassName("w-calibration");
        add(scenario.services()
                .fits()
                .of(scenario.caller(), scenario.id())
                .<Component>map(fit -> new FitReport(scenario, fit))
                .orElseGet(this::form));
    }

    public static boolean hasObservations(Snapshot snapshot) {
        return OBSERVED.stream()
                .anyMatch(table -> snapshot.table(table.name()).live().findAny().isPresent());
    }

    private Component form() {
        Div tables = new Div();
        tables.addClassNames("w-row", "w-links");
        Div card = new Div(
                new H2("Calibrate to observations"),
                new Paragraph("Calibrating shifts demand intercepts and costs, and keeps the slopes, so that the"
                        + " model reproduces what was observed and still responds to shocks. The shifts go into a"
                        + " new variant; this scenario stays as it is. The observations are in these tables:"),
                tables);
        card.addClassNames("w-card", "w-stack");
        scenario.watch(this, () -> {
            tables.removeAll();
            OBSERVED.forEach(table -> tables.add(link(table.name())));
        });
        if (scenario.editable()) {
            TextField name = new TextField("Name of the variant", freeName(), "");
            Button start = new Button("Calibrate", click -> calibrate(name.getValue()));
            start.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
            Div fields = new Div(name, start);
            fields.addClassNames("w-row", "w-fields");
            card.add(fields, refusal);
        }
        return card;
    }

    private Anchor link(String table) {
        long rows = scenario.snapshot().table(table).live().count();
        return new Anchor(
                ScenarioLinks.to(scenario.id(), Cell.of(table)), table + " (" + Phrases.count(rows, "row") + ")");
    }

    private String freeName() {
        return Phrases.unused(
                "Calibrated", scenario.family().stream().map(ScenarioInfo::name).toList());
    }

    /** If the page is closed meanwhile, the variant is still made. */
    private void calibrate(String name) {
        refusal.show(List.of());
        CompletableFuture<UUID> variant =
                scenario.services().calibrations().start(scenario.caller(), scenario.id(), name);
        ProgressBar bar = new ProgressBar();
        bar.setIndeterminate(true);
        bar.getElement().setAttribute("aria-label", "Calibrating");
        Prompt waiting = new Prompt("Calibrating…", new Paragraph("The scenario is solved several times over."), bar);
        waiting.addOpenedChangeListener(change -> {
            if (!change.isOpened()) {
                variant.cancel(true);
            }
        });
        waiting.open();
        var unused = variant.whenComplete((id, failure) -> scenario.later(() -> {
            waiting.close();
            if (!variant.isCancelled()) {
                finish(variant);
            }
        }));
    }

    private void finish(CompletableFuture<UUID> variant) {
        try {
            ScenarioLinks.go(ScenarioLinks.to(variant.join()) + "?tab=calibration");
            Toasts.done("The calibrated variant is ready.");
        } catch (CompletionException failure) {
            if (!(failure.getCause() instanceof BadInputException bad)) {
                throw failure;
            }
            refusal.show(bad.problems());
        }
    }
}
