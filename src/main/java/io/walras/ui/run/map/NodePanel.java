package io.walras.ui.run.map;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import io.walras.analysis.Congestion;
import io.walras.analysis.Digits;
import io.walras.analysis.Price;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.analysis.TimeSeries;
import io.walras.analysis.TradePattern;
import io.walras.analysis.TradePattern.Link;
import io.walras.analysis.Wording;
import io.walras.tables.ChartSpec;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.RunTab;
import io.walras.ui.run.common.Widgets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What stands beside the map, for one commodity in one period or on average. */
public final class NodePanel {
    public static final String NO_TRADE =
            "Nothing is traded there and nothing passes through, so no price is determined.";

    private static final int MOST_NODES = 40;
    private static final int MOST_LINKS = 10;

    private final SolvedRun results;
    private final Address address;
    private final String commodity;
    private final int period;
    private final TradePattern trade;
    private final String sort;

    NodePanel(SolvedRun results, Address address, String commodity, int period) {
        this.results = results;
        this.address = address;
        this.commodity = commodity;
        this.period = period;
        trade = new TradePattern(results, commodity);
        sort = trade.sortOfPrice(period);
    }

    /** The dearest first. It is also the keyboard's way to a node. */
    List<Component> allNodes() {
        Map<String, Double> prices = trade.prices(period);
        int decimals = Digits.decimals(TimeSeries.reach(
                prices.values().stream().mapToDouble(Double::doubleValue).toArray()));
        FigureTable ledger = new FigureTable("Node", results.units().price(commodity));
        prices.entrySet().stream()
                .sorted(Comparator.comparingDouble(node -> -node.getValue()))
                .limit(MOST_NODES)
                .forEach(node -> ledger.row(
                        address.with(Address.PLACE, node.getKey()).link(node.getKey()),
                        why(node.getKey(), Digits.fixed(node.getValue(), decimals))));
        List<Component> parts = new ArrayList<>(List.of(new H2(priceName() + "s"), ledger));
        if (prices.size() > MOST_NODES) {
            parts.add(Widgets.note("The dearest " + MOST_NODES + " of " + Wording.count(prices.size(), "node") + "."));
        }
        if (sort.equals(Price.RETAIL)) {
            parts.add(Widgets.note("In this period it is sold from stores alone."));
        }
        if (prices.containsValue(Double.NaN)) {
            parts.add(Widgets.note("A hollow node has no price. " + NO_TRADE));
        }
        parts.addAll(fullLinks(link -> true));
        return parts;
    }

    List<Component> details(String node) {
        List<Component> parts = new ArrayList<>();
        parts.add(Widgets.box(
                "w-panel-head", new H2(node), address.with(Address.PLACE, "").link("All nodes")));
        double price = trade.prices(period).getOrDefault(node, Double.NaN);
        if (Double.isNaN(price)) {
            parts.add(Widgets.note(NO_TRADE));
        } else {
            parts.add(Widgets.box(
                    "w-figure",
                    Widgets.span("w-figure-name", priceName() + " of " + commodity),
                    new Div(
                            Widgets.span("w-figure-value", Digits.of(price)),
                            Widgets.span("w-figure-unit", results.units().price(commodity))),
                    why(node, "Why this price?")));
            String when =
                    period == TradePattern.MEAN ? "" : results.periods().names().get(period);
            parts.addAll(DriverLinks.question(
                    address, DriverLinks.price(new Price(sort, when, node, commodity), results.periods())));
        }
        parts.add(balance(node));
        parts.add(links(node));
        parts.addAll(fullLinks(link -> link.from().equals(node) || link.to().equals(node)));
        parts.add(address.tab(RunTab.CHARTS).topic(ChartSpec.MARKETS).link("Charts of " + node));
        return parts;
    }

    private String priceName() {
        return period == TradePattern.MEAN ? "Mean price" : Wording.capitalised(sort);
    }

    private Component balance(String node) {
        TableRows rows = results.rows("balances").where("commodity", commodity).where("node", node);
        FigureTable ledger = new FigureTable("Balance", results.units().quantity(commodity));
        for (String column : List.of("production", "imports", "consumption", "exports", "stored", "disposed")) {
            double quantity = trade.at(rows.overTime(column), period);
            if (Math.abs(quantity) > 0 || column.equals("consumption")) {
                ledger.row(
                        new Text(Wording.heading(column)),
                        figure(
                                DriverLinks.measure("balances", column, "node", node, "commodity", commodity),
                                quantity));
            }
        }
        return ledger;
    }

    private Component links(String node) {
        List<Map.Entry<Link, Double>> flows = trade.at(trade.flows(), period).entrySet().stream()
                .filter(flow ->
                        flow.getKey().from().equals(node) || flow.getKey().to().equals(node))
                .filter(flow -> Math.abs(flow.getValue()) > 0)
                .sorted(Comparator.comparingDouble(flow -> -Math.abs(flow.getValue())))
                .limit(MOST_LINKS)
                .toList();
        FigureTable ledger = new FigureTable("Flows", results.units().quantity(commodity));
        for (Map.Entry<Link, Double> flow : flows) {
            Link link = flow.getKey();
            String other = link.from().equals(node) ? link.to() : link.from();
            boolean leaves = link.from().equals(node) == (flow.getValue() > 0);
            Span name = new Span(
                    new Text(leaves ? "To " : "From "),
                    address.with(Address.PLACE, other).link(other));
            ledger.row(
                    name,
                    figure(
                            (flow.getValue() < 0 ? "-" : "") + DriverLinks.flow(link, commodity),
                            Math.abs(flow.getValue())));
        }
        ledger.setVisible(!flows.isEmpty());
        return ledger;
    }

    /** What fills the links that the map marks. */
    private List<Component> fullLinks(Predicate<Link> shown) {
        List<Congestion> full = trade.congested(period).stream()
                .filter(one -> shown.test(one.link()))
                .toList();
        FigureTable ledger = new FigureTable("No room", period == TradePattern.MEAN ? "At times" : "Now");
        full.stream().limit(MOST_LINKS).forEach(one -> ledger.row(one.route(), one.state()));
        ledger.setVisible(!full.isEmpty());
        return full.size() > MOST_LINKS
                ? List.of(ledger, Widgets.note("The first " + MOST_LINKS + " of " + full.size() + "."))
                : List.of(ledger);
    }

    private Component figure(String formula, double value) {
        List<String> when = period == TradePattern.MEAN
                ? List.of()
                : List.of(results.periods().names().get(period));
        return DriverLinks.figure(address, DriverLinks.during(formula, TableRows.PERIOD, when), Digits.of(value));
    }

    private Component why(String node, String text) {
        String when =
                period == TradePattern.MEAN ? "" : results.periods().names().get(period);
        return text.equals(Digits.BLANK)
                ? new Text(text)
                : address.explaining(new Price(sort, when, node, commodity)).link(text);
    }
}
