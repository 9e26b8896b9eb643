package io.walras.ui.run.plan;

import com.vaadin.flow.component.html.Div;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.SourcesAndUses;
import io.walras.analysis.SourcesAndUses.Flow;
import io.walras.ui.EmptyState;
import io.walras.ui.chart.FlowDiagram;
import io.walras.ui.chart.Palette;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import java.util.List;

/** Flow diagrams from sources through conversions to uses, one for each unit. */
public final class FlowsSection extends Section {
    private final Picker year = new Picker("Year", Address.YEAR).orNone("All");
    private final Picker place = new Picker("Place", Address.PLACE).orNone("All");
    private final Div diagrams = Widgets.box("w-section");

    public FlowsSection() {
        add(Widgets.box("w-controls", year, place), diagrams);
    }

    @Override
    public void show(SolvedRun results, Address address) {
        String when = year.show(address, results.rows("periods").distinct("year"));
        String where = place.show(address, results.rows("nodes").distinct("node"));
        String title =
                "Sources and uses" + (where.isEmpty() ? "" : " at " + where) + (when.isEmpty() ? "" : " in " + when);
        Palette palette = Palette.of(results.rows("commodities").distinct("commodity"));
        List<SourcesAndUses> all = SourcesAndUses.in(results, when, where);
        diagrams.removeAll();
        for (SourcesAndUses diagram : all) {
            Palette apart = palette.apart(
                    diagram.flows().stream().map(Flow::commodity).distinct().toList());
            diagrams.add(Widgets.box("w-card", new FlowDiagram(title, diagram, apart)));
        }
        diagrams.add(
                all.isEmpty()
                        ? new EmptyState("Nothing is traded", "Try another year or place.")
                        : Widgets.note(
                                "Wholesale trade, summed over the periods"
                                        + (results.periods().isTree() ? " as expected" : "")
                                        + ". Whoever both buys and sells a commodity counts for the difference: a link for its losses, or at one place for its net imports; a stock for its losses and its change."));
    }
}
