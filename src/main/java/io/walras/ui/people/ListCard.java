package io.walras.ui.people;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;

/** A titled card of rows, each a name over a line of detail, with its controls on the right. */
final class ListCard extends Section {
    private final Div rows = new Div();

    ListCard(String title, String explanation, Component... actions) {
        addClassNames("w-card", "w-roster");
        add(line(new H2(title), new Span(explanation), actions), rows);
    }

    void row(Component name, Component detail, Component... controls) {
        rows.add(line(name, detail, controls));
    }

    private static Div line(Component name, Component detail, Component... controls) {
        detail.addClassName("w-muted");
        Div right = new Div(controls);
        right.addClassName("w-row");
        Div line = new Div(new Div(name, detail), right);
        line.addClassName("w-roster-line");
        return line;
    }

    static Button remover(String verb, String what, Runnable action) {
        Button button = new Button(verb, click -> action.run());
        button.setAriaLabel(verb + " " + what);
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ERROR);
        return button;
    }
}
