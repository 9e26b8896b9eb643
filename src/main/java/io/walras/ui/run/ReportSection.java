package io.walras.ui.run;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import io.walras.analysis.SolvedRun;
import io.walras.ui.chart.Chart;
import io.walras.ui.run.charts.Topic;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.RunTab;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.run.plan.FlowsSection;
import io.walras.ui.run.plan.InvestmentsSection;
import java.util.List;

/** The overview, the investments, the flow diagrams and every chart on one page, laid out for paper. */
final class ReportSection extends Section {
    private final Picker commodity = new Picker("Commodity", Address.COMMODITY);
    private final Overview overview;
    private final Div pictures = Widgets.box("w-section");

    ReportSection(OpenRun run) {
        overview = new Overview(run, List.of());
        addClassName("w-report");
        add(Widgets.box("w-controls", commodity, Widgets.printButton()), overview, pictures);
        add(Widgets.note("Solved by Walras %s from inputs %s."
                .formatted(run.run().version(), run.run().inputsHash())));
    }

    @Override
    public void show(SolvedRun results, Address current) {
        Address address = current.with(Address.PLACE, "");
        commodity.show(address, results.commodities());
        overview.show(results, address);
        pictures.removeAll();
        add(RunTab.INVESTMENTS, new InvestmentsSection(), results, address);
        add(RunTab.FLOWS, new FlowsSection(), results, address);
        for (Topic topic : Topic.of(results)) {
            // The overview has the first chart of prices.
            List<Chart> charts = topic.charts(results, address).stream()
                    .skip(topic.isPrices() ? 1 : 0)
                    .toList();
            if (!charts.isEmpty()) {
                pictures.add(new H2(topic.title()), Widgets.gallery(charts));
                pictures.add(topic.notes(results));
            }
        }
    }

    /** All years of a tab, if the run has it. */
    private void add(RunTab tab, Section section, SolvedRun results, Address address) {
        if (RunTab.of(results).contains(tab)) {
            section.show(results, address.tab(tab).with(Address.YEAR, ""));
            pictures.add(new H2(tab.title()), section);
        }
    }
}
