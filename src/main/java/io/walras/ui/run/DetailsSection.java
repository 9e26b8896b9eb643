package io.walras.ui.run;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import io.walras.analysis.Digits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.Wording;
import io.walras.runs.Run;
import io.walras.ui.queue.RunProgressPanel;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import java.util.List;

/** How a run came about: its settings, its engine and the solver's progress. */
final class DetailsSection extends Section {
    private final OpenRun open;
    private final Div facts = Widgets.box("w-gallery w-top");

    DetailsSection(OpenRun open, List<Component> buttons) {
        this.open = open;
        add(Widgets.box("w-row w-screen-only", buttons.toArray(Component[]::new)), facts);
    }

    @Override
    public void show(SolvedRun results, Address address) {
        Run run = open.run();
        FigureTable solve = new FigureTable("Fact", "Value");
        solve.addClassNames("w-headless", "w-wordy");

        solve.row("Building the model", Digits.fixed(results.measure("build_seconds"), 2) + " s");
        solve.row("Solving it", Digits.fixed(results.measure("solve_seconds"), 2) + " s");
        solve.row("Method", Wording.heading(Address.word(run.method())));
        solve.row("Engine", run.version());
        solve.row("Inputs", run.inputsHash());
        Div card = Widgets.card("The solve", new Paragraph(run.message()), solve);
        if (run.reused()) {
            card.add(Widgets.note("An earlier run had the same inputs, so this one took its results."));
        }
        FigureTable settings = new FigureTable("Setting", "Value");
        results.rows("settings").where("value", value -> !value.isEmpty()).stream()
                .forEach(row -> settings.row(row.text("setting"), row.text("value")));
        facts.removeAll();
        facts.add(
                Widgets.box("w-section", card, new RunProgressPanel(open.caller(), run.id())),
                Widgets.card("Settings", settings));
    }
}
