package io.walras.ui.run.compare;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import io.walras.analysis.Change;
import io.walras.analysis.Digits;
import io.walras.analysis.RunPeriods;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TradePattern;
import io.walras.analysis.WindowSeries;
import io.walras.analysis.Wording;
import io.walras.ui.chart.Palette;
import io.walras.ui.run.charts.TimeCharts;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.Choices;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Magnitude;
import io.walras.ui.run.common.Meter;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.run.map.TradeMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What differs between solved runs: their inputs beside their accounts, then prices, winners and losers, and totals. */
final class RunComparison extends Div {
    static final String WITH = "with";
    private static final int MOST_CHANGES = 12;

    private final List<OpenRun> runs;
    private final List<String> names;
    private final Choices others = new Choices("Run to compare with the baseline", "w-chips");
    private final Picker commodity = new Picker("Commodity", Address.COMMODITY);
    private final Picker place = new Picker("Node", Address.PLACE).orNone("All");
    private final Picker period = new Picker("Period of the map", Address.PERIOD).orNone("Mean over time");
    private final H2 heading = new H2();
    private final TradeMap map = new TradeMap();
    private final Div prices = Widgets.box("w-card");
    private final Div winners = Widgets.box("w-gallery w-top");

    RunComparison(List<OpenRun> runs) {
        this.runs = runs;
        names = IntStream.range(0, runs.size())
                .mapToObj(i -> letter(i) + ": " + runs.get(i).run().title())
                .toList();
        addClassName("w-section");
        List<SolvedRun> all = runs.stream().map(OpenRun::results).toList();
        Div accounts = Widgets.card("Results", ComparedFigures.accounts(all));
        add(Widgets.box(runs.size() > 3 ? "w-section" : "w-gallery w-top", accounts, InputDifferences.of(runs)));
        Div own = Widgets.box(runs.size() > 3 ? "w-section" : "w-gallery w-top");
        Stream.of(WindowSeries.INDICATORS, WindowSeries.RULES)
                .forEach(table -> ComparedFigures.windows(all, table).ifPresent(own::add));
        own.setVisible(own.getComponentCount() > 0);
        add(own);
        add(
                heading,
                Widgets.box("w-controls", others, commodity, place, period),
                Widgets.box("w-gallery", map, prices),
                winners,
                Widgets.card("Totals and means", ComparedFigures.totals(all)));
    }

    static String letter(int position) {
        return Character.toString('A' + position);
    }

    void show(Address address) {
        List<SolvedRun> all = runs.stream().map(OpenRun::results).toList();
        List<String> letters =
                IntStream.range(1, runs.size()).mapToObj(RunComparison::letter).toList();
        String letter = address.choice(WITH, letters);
        others.show(letters, letter, other -> other + " against A", other -> address.with(WITH, other));
        others.setVisible(letters.size() > 1);
        heading.setText("From A to " + letter);
        SolvedRun before = all.get(0);
        SolvedRun after = all.get(letters.indexOf(letter) + 1);

        String traded = commodity.show(address, after.commodities());
        String node = place.show(address, after.rows("nodes").distinct("node"));
        List<String> common = after.periods().names().stream()
                .filter(name -> before.periods().position(name) >= 0)
                .toList();
        map.showChange(before, after, traded, period.show(address, common));
        map.select(node);
        map.onNodeClick(clicked -> address.with(Address.PLACE, clicked).go());
        prices.removeAll();
        prices.add(priceChart(all, traded, node, address));
        winners.removeAll();
        String money = before.units().money();
        winners.add(
                changes("Winners and losers by agent", "Agent", Change.byAgent(before, after), money),
                changes("Winners and losers by place", "Place", Change.byPlace(before, after), money));
    }

    /** Over time where the runs have the same periods; otherwise their means. What no consumer buys has its market price. */
    private Component priceChart(List<SolvedRun> all, String traded, String node, Address address) {
        RunPeriods periods = all.get(0).periods();
        boolean alike = all.stream().allMatch(run -> run.periods().names().equals(periods.names()));
        Map<String, double[]> series = new LinkedHashMap<>();
        Map<String, Double> means = new LinkedHashMap<>();
        boolean paid = node.isEmpty()
                && all.stream()
                        .anyMatch(run -> !run.rows("consumption")
                                .where("commodity", traded)
                                .isEmpty());
        for (int i = 0; i < all.size(); i++) {
            TradePattern trade = new TradePattern(all.get(i), traded);
            double[] market = all.get(i)
                    .rows("prices")
                    .where("commodity", traded)
                    .whereChosen("node", node)
                    .meanOverTime("price");
            series.put(names.get(i), paid ? trade.pricePaid() : market);
            means.put(
                    names.get(i),
                    paid
                            ? trade.meanPricePaid()
                            : all.get(i).periods().allTime().mean(market));
        }
        String title = paid
                ? "Price paid for " + traded
                : "Price of " + traded + (node.isEmpty() ? ", mean of the nodes" : " at " + node);
        String unit = all.get(0).units().price(traded);
        return alike && periods.size() > 1
                ? new TimeCharts(periods, address).together(title, unit, series, Palette.of(names))
                : TimeCharts.ranking(title + ", on average", unit, means, null);
    }

    private static Component changes(String title, String who, List<Change> changes, String currency) {
        if (changes.isEmpty()) {
            return Widgets.card(title, Widgets.note("Nobody gains or loses."));
        }
        List<Change> largest = Change.largest(changes, MOST_CHANGES);
        Meter meter = Meter.over(largest.stream().mapToDouble(Change::gain));
        Magnitude money = Magnitude.upTo(meter.reach(), currency);
        FigureTable ledger = new FigureTable(who, "Size", Widgets.titled("Gain", money.unit()));
        largest.forEach(change -> ledger.row(
                new Text(change.name()),
                meter.bar(change.gain()),
                new Text(Digits.signed(money.format(change.gain())))));
        long gain = changes.stream().filter(change -> change.gain() > 0).count();
        String count =
                "%s and %s.".formatted(Wording.count(gain, "winner"), Wording.count(changes.size() - gain, "loser"));
        return Widgets.card(
                title,
                ledger,
                Widgets.note(changes.size() > MOST_CHANGES ? "The largest changes among " + count : count));
    }
}
