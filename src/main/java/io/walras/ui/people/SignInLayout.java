package io.walras.ui.people;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;

/** The look of the pages that come before signing in. */
final class SignInLayout {
    private SignInLayout() {}

    static Component brand() {
        Div name = new Div(new Image("walras/logo.svg", ""), new Span("Walras"));
        name.addClassName("w-brand");
        Paragraph purpose = new Paragraph("Market-equilibrium models of food, power and water");
        purpose.addClassName("w-muted");
        return new Header(name, purpose);
    }

    static Div card(String title) {
        Div card = new Div(new H1(title));
        card.addClassNames("w-card", "w-stack");
        return card;
    }
}
