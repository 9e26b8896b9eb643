package io.walras.ui.scenario;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import io.walras.engine.Example;
import io.walras.ui.scenario.common.Phrases;
import java.util.function.Consumer;

/** The examples that come with Walras, each a card to click. */
final class ExampleCards extends Div {
    ExampleCards(Consumer<Example> onChoice) {
        addClassName("w-examples");
        for (Example example : Example.all()) {
            NativeButton card = new NativeButton();
            card.add(
                    new Span(example.title()),
                    new Span(example.description()),
                    new Span("With " + Phrases.count(example.variants().size(), "variant")));
            card.addClassName("w-card");
            card.addClickListener(click -> onChoice.accept(example));
            add(card);
        }
    }
}
