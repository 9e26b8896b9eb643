package io.walras.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import io.walras.access.Rights;
import io.walras.access.TeamRole;
import io.walras.runs.Studies;
import io.walras.study.StudyPlan;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.ui.Beans;
import io.walras.ui.CurrentCaller;
import io.walras.ui.PageHeader;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.scenario.common.ScenarioLinks;
import io.walras.workspace.Scenarios;
import io.walras.workspace.Snapshot;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/** The frame of a page that starts a study of a scenario: its fields, what is wrong with them, and the button. */
@StyleSheet("context://walras/runs.css")
@StyleSheet("context://walras/run.css")
@StyleSheet("context://walras/study.css")
abstract class StudyForm extends Div implements BeforeEnterObserver {
    private static final int PROBLEMS_SHOWN = 10;

    private final String title;
    private final String purpose;
    private final Div problems = Widgets.box("w-sweep-problems");

    StudyForm(String title, String purpose) {
        this.title = title;
        this.purpose = purpose;
        addClassNames("w-page", "w-narrow");
        problems.getElement().setAttribute("role", "alert");
    }

    /** The fields, of which one is a {@link #starter}. */
    abstract List<Component> fields(Snapshot scenario);

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        UUID id = ScenarioLinks.id(event.getRouteParameters().get("id").orElse(""));
        Snapshot scenario = Beans.get(Scenarios.class).open(CurrentCaller.get(), id);
        Beans.get(Rights.class).require(CurrentCaller.get(), scenario.team(), TeamRole.EDITOR);
        problems.removeAll();
        removeAll();
        add(
                new PageHeader(title)
                        .crumb("Scenarios", "")
                        .crumb(scenario.name(), ScenarioLinks.to(id))
                        .subtitle(purpose),
                Widgets.box("w-stack w-study-form", fields(scenario).toArray(Component[]::new)));
    }

    /** A button that starts something and goes to the address that this gives, or else shows why not. */
    final Component starter(String label, Snapshot scenario, Supplier<String> start) {
        Button button = new Button(label, click -> {
            problems.removeAll();
            try {
                ScenarioLinks.go(start.get());
            } catch (BadInputException refusal) {
                refusal.problems().stream()
                        .filter(Problem::isError)
                        .limit(PROBLEMS_SHOWN)
                        .forEach(problem -> problems.add(line(scenario, problem)));
            }
        });
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        return Widgets.box("w-stack", problems, new Div(button));
    }

    private static Paragraph line(Snapshot scenario, Problem problem) {
        Cell cell = problem.at();
        Paragraph line = new Paragraph(problem.message());
        if (!cell.table().isEmpty()) {
            line.add(new Text(" "), new Anchor(ScenarioLinks.to(scenario.id(), cell), scenario.describe(cell)));
        }
        return line;
    }

    /** Queues the study, and gives its id. */
    static UUID start(UUID scenario, String name, StudyPlan plan) {
        return Beans.get(Studies.class)
                .start(CurrentCaller.get(), scenario, name.isBlank() ? null : name, plan)
                .id();
    }

    /** The value of a field that must be filled. */
    static <T> T given(HasValue<?, T> field, String what) {
        return field.getOptionalValue().orElseThrow(() -> new BadInputException(Cell.NOWHERE, "Give " + what + "."));
    }
}
