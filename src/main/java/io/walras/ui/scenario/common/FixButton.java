package io.walras.ui.scenario.common;

import com.vaadin.flow.component.html.NativeButton;
import io.walras.tables.Cell;
import io.walras.tables.Correction;
import io.walras.tables.Names;
import io.walras.workspace.ScenarioInfo;
import java.util.List;

/** Makes the corrections of one slip. If the slip is a parent's, it leads there instead. */
final class FixButton extends NativeButton {
    FixButton(OpenScenario scenario, List<Correction> corrections) {
        addClassName("w-fix");
        Correction first = corrections.get(0);
        Cell at = first.at();
        ScenarioInfo holder = scenario.snapshot().lineage().get(at.layer());
        if (!holder.id().equals(scenario.id())) {
            setText("Mend it in " + holder.name());
            addClickListener(click -> ScenarioLinks.go(ScenarioLinks.to(holder.id(), at)));
            return;
        }
        String change = "Change " + Names.quote(first.from()) + " to " + Names.quote(first.to())
                + (corrections.size() == 1 ? "" : " in " + Phrases.count(corrections.size(), "cell"));
        setText(change);
        addClickListener(click -> {
            scenario.run(change, draft -> draft.correct(corrections));
            scenario.show(at.row() > 0 ? at : at.column().isEmpty() ? Cell.of(first.to()) : at.in(first.to()));
        });
    }
}
