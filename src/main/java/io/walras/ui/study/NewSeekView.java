package io.walras.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.walras.address.AddressBook;
import io.walras.engine.Engine;
import io.walras.runs.Runs;
import io.walras.study.SeekPlan;
import io.walras.study.seek.Goal;
import io.walras.study.seek.Goal.Aim;
import io.walras.study.seek.Lever;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.ui.Beans;
import io.walras.ui.CurrentCaller;
import io.walras.ui.MainLayout;
import io.walras.ui.formula.FormulaField;
import io.walras.ui.formula.FormulaScope;
import io.walras.ui.run.common.Widgets;
import io.walras.workspace.Snapshot;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Objects;

@Route(value = "scenarios/:id/seek", layout = MainLayout.class)
@PageTitle("Seek")
@PermitAll
public class NewSeekView extends StudyForm {

    public NewSeekView() {
        super(
                "Seek a target or an optimum",
                "Finds the inputs that bring a result about, and keeps them as a variant.");
    }

    @Override
    List<Component> fields(Snapshot scenario) {
        FormulaField formula = new FormulaField(
                "Result", FormulaScope.ofScenario(Beans.get(Runs.class), CurrentCaller.get(), () -> scenario), false);
        NumberField target = new NumberField("Target");
        RadioButtonGroup<Aim> aim = new RadioButtonGroup<>("It should", List.of(Aim.values()));
        aim.setItemLabelGenerator(NewSeekView::label);
        aim.setValue(Aim.TARGET);
        aim.addValueChangeListener(change -> target.setVisible(change.getValue() == Aim.TARGET));

        AddressBook book = new AddressBook(Engine.catalog(), scenario.layers());
        List<String> offered = LeverField.addressesOf(book);
        Div levers = Widgets.box("w-stack", new LeverField(book, offered));
        Button more = new Button(
                "Vary another", VaadinIcon.PLUS.create(), click -> levers.add(new LeverField(book, offered)));
        TextField name = new TextField("Name of the variant");
        name.setPlaceholder("After what is sought");

        return List.of(
                Widgets.card("What to reach", formula, Widgets.box("w-row w-fields", aim, target)),
                Widgets.card("What to vary", levers, new Div(Widgets.quiet(more))),
                name,
                starter("Start seeking", scenario, () -> {
                    if (Objects.requireNonNullElse(formula.getValue(), "").isBlank()) {
                        throw new BadInputException(Cell.NOWHERE, "Give the result, such as summary.welfare.");
                    }
                    Goal goal = new Goal(
                            aim.getValue(),
                            formula.getValue().strip(),
                            aim.getValue() == Aim.TARGET ? given(target, "the target") : 0);
                    List<Lever> varied = levers.getChildren()
                            .flatMap(field -> ((LeverField) field).lever().stream())
                            .toList();
                    return "studies/" + start(scenario.id(), name.getValue(), new SeekPlan(varied, goal));
                }));
    }

    private static String label(Aim aim) {
        return switch (aim) {
            case TARGET -> "meet a target";
            case MAXIMISE -> "be greatest";
            case MINIMISE -> "be least";
        };
    }
}
