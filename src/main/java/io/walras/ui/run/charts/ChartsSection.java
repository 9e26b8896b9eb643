package io.walras.ui.run.charts;

import com.vaadin.flow.component.html.Div;
import io.walras.analysis.SolvedRun;
import io.walras.tables.ChartSpec;
import io.walras.ui.EmptyState;
import io.walras.ui.chart.Chart;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.Choices;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import java.util.List;

/** The charts of one topic. */
public final class ChartsSection extends Section {

    private final Choices topics = new Choices("Topics", "w-chips");
    private final Picker commodity = new Picker("Commodity", Address.COMMODITY);
    private final Picker place = new Picker("Place", Address.PLACE).orNone("All");
    private final Picker period = new Picker("Period of the curves", Address.PERIOD);
    private final Picker from = new Picker("From", TimeCharts.FROM).orNone("The start");
    private final Picker to = new Picker("To", TimeCharts.TO).orNone("The end");
    private final Div charts = Widgets.box("w-section");

    public ChartsSection() {
        add(Widgets.box("w-controls", topics, commodity, place, period, from, to), charts);
    }

    @Override
    public void show(SolvedRun results, Address address) {
        List<Topic> fitting = Topic.of(results);
        Topic topic = fitting.stream()
                .filter(one -> one.title().equalsIgnoreCase(address.get(Address.TOPIC)))
                .findFirst()
                .orElse(fitting.get(0));
        topics.show(fitting, topic, Topic::title, other -> address.topic(other.title()));
        List<String> periods = results.periods().names();
        boolean zoomable = new TimeCharts(results.periods(), address).canZoom();
        commodity.show(address, topic.commodities(results));
        place.show(address, topic.places(results));
        period.show(address, topic.title().equals(ChartSpec.MARKETS) ? periods : List.of());
        from.show(address, zoomable ? periods : List.of());
        to.show(address, zoomable ? periods : List.of());

        List<Chart> drawn = topic.charts(results, address);
        charts.removeAll();
        if (drawn.isEmpty()) {
            charts.add(new EmptyState(
                    "Nothing to chart", "The run has no figures for this choice. Try another commodity or place."));
        } else {
            String hint = (topic.isPrices()
                            ? "Click a price to see why it is what it is. "
                            : address.canSolve() ? "Click a point to see what drives it. " : "")
                    + (zoomable ? "Drag across a chart to zoom in." : "");
            charts.add(Widgets.gallery(drawn));
            charts.add(topic.notes(results));
            charts.add(Widgets.box("w-screen-only", Widgets.note(hint)));
        }
    }
}
