package io.walras.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;

/** Stands where there is nothing to show yet, and says what to do next. */
public final class EmptyState extends Div {
    public EmptyState(String title, String hint, Component... actions) {
        addClassName("w-empty");
        Div buttons = new Div(actions);
        buttons.addClassName("w-row");
        add(new H2(title), new Paragraph(hint), buttons);
    }
}
