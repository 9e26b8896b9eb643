package io.walras.ui.run;

import com.vaadin.flow.component.html.Div;
import io.walras.analysis.Results;
import io.walras.ui.EmptyState;
import io.walras.ui.chart.Chart;
import java.util.List;

/** The charts of one topic. */
final class ChartsSection extends Section {
    private static final String TOPIC = "topic";

    private final Choices topics = new Choices("Topics", "w-chips");
    private final Picker commodity = new Picker("Commodity", Address.COMMODITY);
    private final Picker place = new Picker("Place", Address.PLACE).orNone("All");
    private final Picker period = new Picker("Period of the curves", Address.PERIOD);
    private final Picker from = new Picker("From", TimeCharts.FROM).orNone("The start");
    private final Picker to = new Picker("To", TimeCharts.TO).orNone("The end");
    private final Div charts = Parts.box("w-section");

    ChartsSection() {
        add(Parts.box("w-controls", topics, commodity, place, period, from, to), charts);
    }

    @Override
    void show(Results results, Address address) {
        List<Topic> fitting = Topic.of(results);
        Topic topic = address.option(TOPIC, fitting);
        topics.show(fitting, topic, Topic::title, other -> address.with(TOPIC, other));
        List<String> periods = results.periods().names();
        boolean zoomable = new TimeCharts(results.periods(), address).canZoom();
        commodity.show(address, topic == Topic.POWER ? List.of() : results.commodities());
        place.show(address, topic.places(results));
        period.show(address, topic == Topic.MARKETS ? periods : List.of());
        from.show(address, zoomable ? periods : List.of());
        to.show(address, zoomable ? periods : List.of());

        List<Chart> drawn = topic.charts(results, address);
        charts.removeAll();
        if (drawn.isEmpty()) {
            charts.add(new EmptyState(
                    "Nothing to chart", "The run has no figures for this choice. Try another commodity or place."));
        } else {
            String hint = (topic == Topic.PRICES ? "Click a price to see why it is what it is. " : "")
                    + (zoomable ? "Drag across a chart to zoom in." : "");
            charts.add(Parts.gallery(drawn), Parts.box("w-screen-only", Parts.note(hint)));
        }
    }
}
