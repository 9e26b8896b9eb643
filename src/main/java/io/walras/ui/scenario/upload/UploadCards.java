package io.walras.ui.scenario.upload;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.ui.scenario.common.ProblemList;
import io.walras.ui.scenario.common.ScenarioLinks;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The cards that say what storing some tables would do. */
final class UploadCards {
    private UploadCards() {}

    static Component decision(UploadTarget target, UploadTarget.Preview preview, Layer layer, List<Problem> problems) {
        return card(preview.title(), preview.form(), store(target, layer, problems));
    }

    static Component problems(List<Problem> problems) {
        ProblemList list = new ProblemList(null);
        list.show(problems);
        return card(ProblemList.summary(problems), list);
    }

    private static Component store(UploadTarget target, Layer layer, List<Problem> problems) {
        Optional<Problem> error = problems.stream().filter(Problem::isError).findFirst();
        Button store =
                new Button(error.isPresent() ? "Keep it unfinished, and mend it in the grid" : target.verb(), click -> {
                    UUID scenario = target.store(layer);
                    String table =
                            layer.sheets().size() == 1 ? layer.sheets().get(0).name() : "";
                    ScenarioLinks.go(
                            ScenarioLinks.to(scenario, error.map(Problem::at).orElse(Cell.of(table))));
                });
        if (error.isEmpty()) {
            store.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        }
        Span note = new Span(
                error.isPresent() ? "Nothing is stored yet. An unfinished scenario can be edited, but not run." : "");
        note.addClassName("w-muted");
        Div row = new Div(store, note);
        row.addClassName("w-row");
        return row;
    }

    static Div card(String title, Component... content) {
        Div card = new Div(new H2(title));
        card.add(content);
        card.addClassNames("w-card", "w-stack");
        return card;
    }
}
