package io.walras.ui.sweep;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.Sweep;
import io.walras.runs.Sweeps;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import io.walras.runs.sweep.SweepPlan.Design;
import io.walras.tables.BadInputException;
import io.walras.tables.Numbers;
import io.walras.tables.Problem;
import io.walras.ui.CurrentCaller;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Puts a sweep together and starts it. */
final class SweepForm extends Div {
    private static final int PROBLEMS_SHOWN = 10;

    private final transient Sweeps sweeps;
    private final transient Targets targets;
    private final UUID scenario;
    private final RadioButtonGroup<Design> design = new RadioButtonGroup<>("Combine the values");
    private final IntegerField draws = new IntegerField("Draws");
    private final IntegerField seed = new IntegerField("Seed");
    private final Div parameters = new Div();
    private final TextField name = new TextField("Name");
    private final Div problems = new Div();
    private final Span size = new Span();

    SweepForm(Sweeps sweeps, UUID scenario, Targets targets) {
        this.sweeps = sweeps;
        this.scenario = scenario;
        this.targets = targets;
        addClassNames("w-stack", "w-sweep-form");
        design.setItems(Design.GRID, Design.LIST, Design.RANDOM);
        design.setItemLabelGenerator(SweepForm::label);
        design.setValue(Design.GRID);
        design.addValueChangeListener(event -> update());
        draws.setValue(50);
        draws.addValueChangeListener(event -> update());
        seed.setValue(1);
        seed.setHelperText("The same seed gives the same draws");
        Div random = new Div(draws, seed);
        random.addClassNames("w-row", "w-fields");
        parameters.addClassName("w-stack");
        name.setPlaceholder("After its parameters");
        name.setMaxLength(200);
        problems.addClassName("w-sweep-problems");
        problems.getElement().setAttribute("role", "alert");
        size.addClassName("w-muted");
        Button start = new Button("Start sweep", click -> start());
        start.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        Div finish = new Div(start, size);
        finish.addClassName("w-row");
        Button more = new Button("Add a parameter", VaadinIcon.PLUS.create(), click -> addParameter());
        add(parameters, new Div(more), design, random, name, problems, finish);
        addParameter();
    }

    static String label(Design design) {
        return switch (design) {
            case GRID -> "Every combination";
            case LIST -> "One at a time";
            case RANDOM -> "Random draws";
        };
    }

    private void addParameter() {
        parameters.add(new ParameterField(targets, this::update));
        update();
    }

    private Stream<ParameterField> fields() {
        return parameters.getChildren().map(ParameterField.class::cast);
    }

    private void update() {
        boolean random = design.getValue() == Design.RANDOM;
        fields().forEach(field -> field.setDrawn(random));
        draws.setVisible(random);
        seed.setVisible(random);
        design.setHelperText(
                switch (design.getValue()) {
                    case GRID ->
                        "A grid. It shows an outcome against one parameter, with a line for each value of another.";
                    case LIST -> "Each parameter goes through its list while the others stay as the scenario has them.";
                    case RANDOM -> "Each run draws all parameters at once, evenly and independently.";
                });
        SweepPlan plan = plan();
        size.setText(
                plan.parameters().isEmpty() ? "" : Numbers.format(plan.size()) + (plan.size() == 1 ? " run" : " runs"));
    }

    private SweepPlan plan() {
        List<SweepParameter> chosen =
                fields().flatMap(field -> field.parameter().stream()).toList();
        return new SweepPlan(
                design.getValue(),
                chosen,
                Map.of(),
                draws.getOptionalValue().orElse(0),
                seed.getOptionalValue().orElse(0));
    }

    private void start() {
        problems.removeAll();
        try {
            Sweep sweep = sweeps.start(CurrentCaller.get(), scenario, name.getValue(), plan(), Method.INTERIOR_POINT);
            UI.getCurrent().navigate("sweeps/" + sweep.id());
        } catch (BadInputException e) {
            e.problems().stream()
                    .filter(Problem::isError)
                    .limit(PROBLEMS_SHOWN)
                    .forEach(problem -> problems.add(new Paragraph(problem.describe())));
        }
    }
}
