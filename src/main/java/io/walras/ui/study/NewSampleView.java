package io.walras.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.walras.engine.Engine;
import io.walras.engine.Uncertainty;
import io.walras.study.SamplePlan;
import io.walras.tables.Cell;
import io.walras.tables.Problems;
import io.walras.tables.Scenario;
import io.walras.tables.Values;
import io.walras.ui.EmptyState;
import io.walras.ui.MainLayout;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.workspace.Snapshot;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

@Route(value = "scenarios/:id/sample", layout = MainLayout.class)
@PageTitle("Sample")
@PermitAll
public class NewSampleView extends StudyForm {
    private static final int USUAL_DRAWS = 200;

    public NewSampleView() {
        super(
                "Sample the uncertain inputs",
                "Solves many draws of what is not known, to show how sure the results are.");
    }

    @Override
    List<Component> fields(Snapshot scenario) {
        Anchor edit = new Anchor(
                ScenarioLinks.to(scenario.id(), Cell.of(Uncertainty.TABLE.name())),
                "Open the table of uncertain inputs");
        List<Values> inputs = Scenario.read(Engine.catalog(), scenario.layers(), new Problems())
                .table(Uncertainty.TABLE)
                .samples()
                .toList();
        if (scenario.table(Uncertainty.TABLE.name()).live().findAny().isEmpty()) {
            return List.of(new EmptyState(
                    "Nothing is uncertain yet",
                    "Add a row for each input that is not known: its cells, such as demand.quantity[year=2030], and a distribution.",
                    edit));
        }
        IntegerField draws = new IntegerField("Draws");
        draws.setValue(USUAL_DRAWS);
        IntegerField seed = new IntegerField("Seed");
        seed.setValue(1);
        Checkbox paired = new Checkbox("Sample its parent with the same draws too, and show the difference");
        UUID parent = scenario.info().parent();
        paired.setVisible(parent != null);
        return List.of(
                Widgets.card("What is uncertain", Widgets.scrolling("The uncertain inputs", table(inputs)), edit),
                Widgets.box("w-row w-fields", draws, seed),
                Widgets.note("Scenarios that are sampled with the same seed and number get the same draws."),
                paired,
                starter("Start sampling", scenario, () -> {
                    SamplePlan plan = SamplePlan.of(given(draws, "the number of draws"), given(seed, "a seed"));
                    if (parent == null || !paired.getValue()) {
                        return "studies/" + start(scenario.id(), "", plan);
                    }
                    // Neither is queued unless both can be.
                    plan.fittedTo(scenario.layers());
                    UUID base = start(parent, "", plan);
                    return "studies/" + start(scenario.id(), "", plan) + "?" + SampleReport.BASE + "=" + base;
                }));
    }

    private static FigureTable table(List<Values> inputs) {
        FigureTable table = new FigureTable("Name", "Cells", "Drawn as");
        table.addClassName("w-words");
        for (Values row : inputs) {
            String numbers = Uncertainty.TABLE.values().stream()
                    .filter(column -> column.isNumber() && row.has(column))
                    .map(column -> column.name() + " " + row.text(column))
                    .collect(Collectors.joining(", "));
            table.row(
                    row.text(Uncertainty.NAME),
                    row.text(Uncertainty.ADDRESS),
                    row.text(Uncertainty.DISTRIBUTION) + " " + row.text(Uncertainty.HOW) + ": " + numbers);
        }
        return table;
    }
}
