package io.walras.ui.run;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import io.walras.analysis.Results;
import io.walras.ui.chart.Chart;
import java.util.List;

/** The overview and every chart on one page, laid out for paper. */
final class Report extends Section {
    private final Picker commodity = new Picker("Commodity", Address.COMMODITY);
    private final Overview overview;
    private final Div pictures = Parts.box("w-section");

    Report(OpenRun run) {
        overview = new Overview(run, List.of());
        addClassName("w-report");
        add(Parts.box("w-controls", commodity, Parts.printButton()), overview, pictures);
        add(Parts.note("Solved by Walras %s from inputs %s."
                .formatted(run.run().version(), run.run().inputsHash())));
    }

    @Override
    void show(Results results, Address current) {
        Address address = current.with(Address.PLACE, "");
        commodity.show(address, results.commodities());
        overview.show(results, address);
        pictures.removeAll();
        for (Topic topic : Topic.of(results)) {
            // The overview has the first chart of prices.
            List<Chart> charts = topic.charts(results, address).stream()
                    .skip(topic == Topic.PRICES ? 1 : 0)
                    .toList();
            if (!charts.isEmpty()) {
                pictures.add(new H2(topic.title()), Parts.gallery(charts));
            }
        }
    }
}
