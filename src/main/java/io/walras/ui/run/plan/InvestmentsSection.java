package io.walras.ui.run.plan;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import io.walras.analysis.Digits;
import io.walras.analysis.Order;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TimeSeries;
import io.walras.ui.EmptyState;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Palette;
import io.walras.ui.chart.Plot;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Magnitude;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.RunTab;
import io.walras.ui.run.common.Section;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.run.map.TradeMap;
import io.walras.ui.run.tables.TablesSection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What is built and closed, where and when, and what each order costs and earns. */
public final class InvestmentsSection extends Section {
    private static final int MOST_BARS = 10;
    private static final int MOST_SERIES = 9;
    private static final int MOST_ROWS = 200;

    private final Picker year = new Picker("Year", Address.YEAR).orNone("All");
    private final Picker place = new Picker("Place", Address.PLACE).orNone("All");
    private final Picker mapped = new Picker("On the map", "size");
    private final Div gap = new Div();
    private final TradeMap map = new TradeMap();
    private final Div ranking = Widgets.box("w-card");
    private final Div rest = Widgets.box("w-section");
    private Address address = new Address("", Map.of());

    public InvestmentsSection() {
        mapped.setWidth("20rem");
        map.onNodeClick(node -> address.with(Address.PLACE, node).go());
        add(Widgets.box("w-controls", year, place, mapped), gap, Widgets.box("w-gallery", map, ranking), rest);
    }

    @Override
    public void show(SolvedRun results, Address current) {
        address = current;
        List<Order> all = Order.in(results);
        List<String> years = Order.years(results);
        String when = year.show(address, years);
        String where = place.show(address, results.rows("nodes").distinct("node"));
        gap.removeAll();
        Widgets.buildGap(results).ifPresent(gap::add);
        gap.setVisible(gap.getComponentCount() > 0);

        List<Order> then = all.stream()
                .filter(order -> when.isEmpty() || order.year().equals(when))
                .toList();
        List<OrderMap> maps = OrderMap.of(results, all);
        String chosen = mapped.show(address, maps.stream().map(OrderMap::title).toList());
        map.setVisible(!maps.isEmpty() && results.rows("nodes").size() > 1);
        mapped.setVisible(mapped.isVisible() && map.isVisible());
        maps.stream().filter(one -> one.title().equals(chosen)).forEach(one -> one.paint(map, results, then, when));
        map.select(where);

        List<Order> shown = at(where, then);
        List<Order> paid = shown.stream().filter(order -> order.cost() > 0).toList();
        ranking.removeAll();
        ranking.setVisible(!paid.isEmpty());
        if (!paid.isEmpty()) {
            ranking.add(costAgainstEarnings(results, paid, years.size() > 1));
        }
        rest.removeAll();
        rest.add(
                Widgets.gallery(byYear(at(where, all), years)),
                shown.isEmpty()
                        ? new EmptyState(
                                "Nothing is built or closed",
                                all.isEmpty() ? "No order would earn its cost." : "Try another year or place.")
                        : ledger(results, shown));
    }

    private static List<Order> at(String node, List<Order> orders) {
        return orders.stream()
                .filter(order -> node.isEmpty() || order.asset().places().contains(node))
                .toList();
    }

    static Map<String, List<Order>> byGroup(List<Order> orders) {
        return orders.stream()
                .collect(
                        Collectors.groupingBy(order -> order.asset().group(), LinkedHashMap::new, Collectors.toList()));
    }

    private static Chart costAgainstEarnings(SolvedRun results, List<Order> orders, boolean dated) {
        List<Order> dearest = orders.stream()
                .sorted(Comparator.comparingDouble(order -> -order.cost()))
                .limit(MOST_BARS)
                .toList();
        List<String> names = dearest.stream()
                .map(order -> (dated ? order.year() + ": " : "") + order.asset().name())
                .toList();
        Chart chart = new Chart(Plot.ranking(
                        "Cost against earnings", results.units().money(), names)
                .note(orders.size() > MOST_BARS ? "the " + MOST_BARS + " dearest of " + orders.size() + " orders" : "")
                .bars(
                        "Cost",
                        Colour.ORANGE,
                        dearest.stream().mapToDouble(Order::cost).toArray())
                .bars(
                        "Earnings",
                        Colour.BLUE,
                        dearest.stream().mapToDouble(Order::earnings).toArray()));
        chart.setMinHeight((6 + 2 * names.size()) + "rem");
        return chart;
    }

    /** A chart for each group of assets. */
    private static List<Chart> byYear(List<Order> orders, List<String> years) {
        List<Chart> charts = new ArrayList<>();
        byGroup(orders).forEach((group, own) -> {
            Map<String, double[]> built = new LinkedHashMap<>();
            Map<String, double[]> closed = new LinkedHashMap<>();
            for (Order order : own) {
                int position = years.indexOf(order.year());
                String name = order.asset().name();
                if (order.built() > 0) {
                    built.computeIfAbsent(name, none -> new double[years.size()])[position] = order.built();
                }
                if (order.closed() > 0) {
                    closed.computeIfAbsent(name, none -> new double[years.size()])[position] = -order.closed();
                }
            }
            Map<String, double[]> series = new LinkedHashMap<>(TimeSeries.largest(built, MOST_SERIES));
            TimeSeries.largest(closed, MOST_SERIES).forEach((name, values) -> series.put(name + ", closed", values));
            Palette palette = Palette.of(series.keySet());
            Plot plot = Plot.over(
                            "Orders by year: " + own.get(0).asset().kind(),
                            own.get(0).asset().unit(),
                            years)
                    .note(closed.isEmpty() ? "" : "what is closed is below zero");
            series.forEach((name, values) -> plot.stack(name, palette.colour(name), values));
            charts.add(new Chart(plot));
        });
        return charts;
    }

    private Component figure(boolean applies, String formula, String digits) {
        return DriverLinks.figure(address, formula, applies ? digits : Digits.BLANK);
    }

    private Component ledger(SolvedRun results, List<Order> orders) {
        double largest = orders.stream()
                .mapToDouble(order -> Math.max(order.cost(), order.earnings()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        Magnitude money = Magnitude.upTo(largest, results.units().money()).finer();
        FigureTable ledger = new FigureTable(
                "Asset",
                "Where",
                "Year",
                "Built",
                "Closed",
                "Unit",
                Widgets.titled("Cost", money.unit()),
                "Earnings",
                "Profit");
        ledger.addClassName("w-orders");
        for (Order order : orders.subList(0, Math.min(MOST_ROWS, orders.size()))) {
            boolean builds = order.built() > 0;
            UnaryOperator<String> formula = column -> DriverLinks.measure(
                    Order.TABLE, column, "name", order.asset().name(), "year", order.year());
            ledger.row(
                    new Text(order.asset().name()),
                    new Text(String.join(" – ", order.asset().places())),
                    new Text(order.year()),
                    figure(builds, formula.apply("built"), Digits.of(order.built())),
                    figure(order.closed() > 0, formula.apply("closed"), Digits.of(order.closed())),
                    new Text(order.asset().unit()),
                    figure(builds, formula.apply("cost"), money.format(order.cost())),
                    figure(builds, formula.apply("earnings"), money.format(order.earnings())),
                    figure(
                            builds,
                            formula.apply("earnings") + " - " + formula.apply("cost"),
                            money.format(order.profit())));
        }
        Paragraph note = Widgets.note(
                (orders.size() > MOST_ROWS ? "The first " + MOST_ROWS + " of " + orders.size() + ". " : "")
                        + (results.periods().isTree() ? "All figures are expectations. " : "")
                        + "Money is discounted, over the periods in which an order serves. An order earns just its cost, unless a limit holds it back or it comes in whole units. ");
        note.add(address.tab(RunTab.TABLES)
                .with(TablesSection.TABLE, Order.TABLE)
                .link("The full table"));
        return Widgets.card("Orders", Widgets.scrolling("Orders", ledger).columns(3, 1), note);
    }
}
