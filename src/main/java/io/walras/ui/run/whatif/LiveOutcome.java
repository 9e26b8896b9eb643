package io.walras.ui.run.whatif;

import com.vaadin.flow.component.html.Div;
import io.walras.analysis.Digits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TimeSeries;
import io.walras.analysis.TradePattern;
import io.walras.analysis.WindowSeries;
import io.walras.analysis.Wording;
import io.walras.tables.Measure;
import io.walras.ui.chart.Chart;
import io.walras.ui.run.charts.Topic;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.Magnitude;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.run.map.TradeMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The figures, the map and the charts of results that keep changing. Its map and charts stay, and are redrawn. */
final class LiveOutcome extends Div {
    private static final int MOST_INDICATORS = 6;

    /** What the map shows. */
    enum MapMode {
        LEVELS,
        CHANGES
    }

    private final Div figures = Widgets.box("w-card w-figures");
    private final Picker commodity = new Picker("Commodity", Address.COMMODITY);
    private final Picker period = new Picker("Period", Address.PERIOD).orNone("Mean over time");
    private final Picker mode = new Picker("The map shows", "map");
    private final Picker topic = new Picker("Charts of", Address.TOPIC);
    private final TradeMap map = new TradeMap();
    private final Div gallery = Widgets.box("w-gallery", map);
    private final List<Chart> charts = new ArrayList<>();
    private Address address = new Address("", Map.of());

    LiveOutcome() {
        addClassNames("w-section", "w-live");
        map.onNodeClick(node -> address.with(Address.PLACE, node.equals(address.get(Address.PLACE)) ? "" : node)
                .go());
        topic.setItemLabelGenerator(Wording::capitalised);
        add(figures, Widgets.box("w-controls", commodity, period, mode, topic), gallery);
    }

    void show(SolvedRun before, SolvedRun now, Address current) {
        address = current;
        String traded = commodity.show(address, before.commodities());
        String when = period.show(address, now.periods().names());
        showFigures(before, now, traded);
        map.setVisible(now.rows("nodes").size() > 1);
        if (mode.showOptions(address, List.of(MapMode.values())) == MapMode.CHANGES) {
            map.showChange(before, now, traded, when);
        } else {
            map.show(
                    now,
                    traded,
                    now.periods().size() == 1 ? 0 : now.periods().position(when),
                    TradePattern.Quantity.CONSUMPTION);
        }
        map.select(address.get(Address.PLACE));
        mode.setVisible(map.isVisible());
        List<Topic> topics = Topic.of(now);
        List<String> titles =
                topics.stream().map(one -> one.title().toLowerCase(Locale.ROOT)).toList();
        showCharts(topics.get(titles.indexOf(topic.show(address, titles))).charts(now, address));
    }

    private void showCharts(List<Chart> drawn) {
        while (charts.size() > drawn.size()) {
            charts.remove(charts.size() - 1).getParent().ifPresent(gallery::remove);
        }
        for (int k = 0; k < drawn.size(); k++) {
            if (k == charts.size()) {
                charts.add(new Chart());
                gallery.add(Widgets.box("w-card", charts.get(k)));
            }
            charts.get(k).showAs(drawn.get(k));
        }
    }

    private void showFigures(SolvedRun before, SolvedRun now, String traded) {
        figures.removeAll();
        for (Measure measure : now.catalog().summary()) {
            if (measure.isHeadline()) {
                figure(
                        measure.title(),
                        before.measure(measure.name()),
                        now.measure(measure.name()),
                        now.units().spell(measure.unit()));
            }
        }
        figure(
                "Mean price paid for " + traded,
                new TradePattern(before, traded).meanPricePaid(),
                new TradePattern(now, traded).meanPricePaid(),
                now.units().price(traded));
        WindowSeries.in(now, WindowSeries.INDICATORS).stream()
                .limit(MOST_INDICATORS)
                .map(WindowSeries::headline)
                .forEach(one -> figure(one.title(), one.in(before), one.in(now), one.unit()));
    }

    private void figure(String name, double before, double now, String unit) {
        if (!(Math.abs(before) > 0 || Math.abs(now) > 0)) {
            return;
        }
        Magnitude scale = Magnitude.upTo(Math.abs(now), unit);
        double change = now - before;
        boolean same = Math.abs(change) <= TimeSeries.NEGLIGIBLE * Math.abs(before);
        figures.add(Widgets.box(
                "w-figure",
                Widgets.span("w-figure-name", name),
                new Div(
                        Widgets.span("w-figure-value", Digits.of(now / scale.divisor())),
                        Widgets.span("w-figure-unit", scale.unit())),
                Widgets.span(
                        "w-figure-change",
                        same ? "As in the run" : (Digits.signed(Digits.compact(change)) + " " + unit).strip())));
    }
}
