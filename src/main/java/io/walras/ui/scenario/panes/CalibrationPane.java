package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.engine.Engine;
import io.walras.runs.Study;
import io.walras.study.CalibrationPlan;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.ui.Toasts;
import io.walras.ui.queue.StudyProgress;
import io.walras.ui.scenario.common.OpenScenario;
import io.walras.ui.scenario.common.Phrases;
import io.walras.ui.scenario.common.ProblemList;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.workspace.ScenarioInfo;
import io.walras.workspace.Snapshot;
import java.util.List;

/** Calibrates a scenario to its observations; or, for the variant that this made, shows how well it fits. */
public final class CalibrationPane extends Div {
    static final List<TableSchema> OBSERVED = Engine.catalog().tables().stream()
            .filter(table -> table.sector() == Sector.OBSERVATIONS)
            .toList();

    /** A calibration that is under way is looked for among this many. */
    private static final int RECENT_STUDIES = 20;

    private final OpenScenario scenario;
    private final ProblemList refusal;
    private final Div progress = new Div();
    private final Div fields = new Div();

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
            fields.add(name, start);
            fields.addClassNames("w-row", "w-fields");
            card.add(fields, refusal);
        }
        card.add(progress);
        scenario.services().studies().list(scenario.caller(), scenario.id(), 0, RECENT_STUDIES).stream()
                .filter(study -> study.plan() instanceof CalibrationPlan
                        && !study.status().isFinished())
                .findFirst()
                .ifPresent(this::follow);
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
        try {
            follow(scenario.services().studies().start(scenario.caller(), scenario.id(), name, new CalibrationPlan()));
        } catch (BadInputException bad) {
            refusal.show(bad.problems());
        }
    }

    private void follow(Study study) {
        fields.setVisible(false);
        progress.add(new StudyProgress(scenario.caller(), study, this::finish));
    }

    private void finish(Study study) {
        progress.removeAll();
        fields.setVisible(true);
        if (study.variant() != null) {
            ScenarioLinks.go(ScenarioLinks.to(study.variant()) + "?tab=calibration");
            Toasts.done(study.message());
            return;
        }
        List<Problem> findings = scenario.services().studies().findings(scenario.caller(), study.id());
        if (findings.isEmpty()) {
            Toasts.problem(study.message());
        }
        refusal.show(findings);
    }
}
