package io.walras.ui.run;

import io.walras.analysis.MarketCurves;
import io.walras.analysis.MarketCurves.Point;
import io.walras.analysis.Price;
import io.walras.analysis.Results;
import io.walras.analysis.Rows;
import io.walras.analysis.Series;
import io.walras.analysis.Trade;
import io.walras.analysis.Words;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Palette;
import io.walras.ui.chart.Plot;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** A commodity's quantities: who consumes and supplies it, how a node balances, and how one market clears. */
final class MarketCharts {
    private static final int MOST_LINKS = 6;

    private static final Palette BALANCE =
            Palette.of(List.of("Production", "Consumption", "Imports", "Exports", "Out of stores", "Disposed of"));

    private MarketCharts() {}

    static List<List<Chart>> all(Focus focus) {
        return List.of(
                curves(focus), balance(focus), consumption(focus), suppliers(focus), flows(focus), investments(focus));
    }

    private static List<Chart> curves(Focus focus) {
        return curves(focus.results(), Price.wholesale(focus.period(), focus.node(), focus.commodity()));
    }

    /** The supply and demand curves of a price's market. */
    static List<Chart> curves(Results results, Price market) {
        Function<String, Rows> rows = table -> results.rows(table)
                .where("period", market.period())
                .where("node", market.place())
                .where("commodity", market.commodity());
        double price = rows.apply("prices").sum("price");
        Rows offers = rows.apply("offers");
        if (Double.isNaN(price) || offers.isEmpty()) {
            return List.of();
        }
        MarketCurves curves = MarketCurves.of(offers, price);
        Plot plot = Plot.against(
                        "Supply and demand at " + market.place()
                                + (results.periods().size() > 1 ? " in " + market.period() : ""),
                        results.units().price(market.commodity()),
                        Parts.titled(
                                Words.capitalised(market.commodity()),
                                results.units().quantity(market.commodity())))
                .note("With all other prices as they are")
                .fromOrigin();
        add(plot, "Equilibrium", Colour.INK, List.of(curves.equilibrium()));
        add(plot, "Supply and imports", Colour.BLUE, curves.supply());
        add(plot, "Demand and exports", Colour.ORANGE, curves.demand());
        return List.of(new Chart(plot));
    }

    private static void add(Plot plot, String name, Colour colour, List<Point> points) {
        plot.curve(
                name,
                colour,
                points.stream().mapToDouble(Point::quantity).toArray(),
                points.stream().mapToDouble(Point::price).toArray());
    }

    private static List<Chart> balance(Focus focus) {
        String node = focus.node();
        Rows rows = focus.rows("balances").where("node", node);
        Map<String, double[]> sides = new LinkedHashMap<>();
        sides.put("Production", rows.overTime("production"));
        sides.put("Imports", rows.overTime("imports"));
        sides.put("Out of stores", Series.negated(rows.overTime("stored")));
        sides.put("Consumption", Series.negated(rows.overTime("consumption")));
        sides.put("Exports", Series.negated(rows.overTime("exports")));
        sides.put("Disposed of", Series.negated(rows.overTime("disposed")));
        return focus.time().parts("Balance at " + node + ": sources less uses", focus.quantityUnit(), sides, BALANCE);
    }

    private static List<Chart> consumption(Focus focus) {
        return focus.time()
                .parts(
                        "Consumption of " + focus.commodity(),
                        focus.quantityUnit(),
                        focus.rows("consumption").overTime("place", "quantity"),
                        focus.palette("nodes", "node"));
    }

    private static List<Chart> suppliers(Focus focus) {
        return focus.time()
                .parts(
                        "Deliveries by supplier" + focus.where(),
                        focus.quantityUnit(),
                        focus.rows("supply").whereChosen("node", focus.place()).overTime("supplier", "delivered"),
                        focus.palette("supply", "supplier"));
    }

    private static List<Chart> flows(Focus focus) {
        Map<String, double[]> flows = new LinkedHashMap<>();
        new Trade(focus.results(), focus.commodity())
                .flows().entrySet().stream()
                        .filter(flow -> List.of(
                                        "", flow.getKey().from(), flow.getKey().to())
                                .contains(focus.place()))
                        .filter(flow -> Series.reach(flow.getValue()) > 0)
                        .sorted(Comparator.comparingDouble(flow -> -Series.reach(flow.getValue())))
                        .limit(MOST_LINKS)
                        .forEach(flow -> {
                            Trade.Link link = flow.getKey();
                            boolean back = DoubleStream.of(flow.getValue())
                                            .filter(Double::isFinite)
                                            .sum()
                                    < 0;
                            flows.merge(
                                    back ? link.to() + " → " + link.from() : link.from() + " → " + link.to(),
                                    back ? Series.negated(flow.getValue()) : flow.getValue(),
                                    (one, other) -> Series.across(List.of(one, other), Double::sum));
                        });
        return focus.time()
                .levels(
                        "Largest flows" + focus.where(),
                        focus.quantityUnit(),
                        flows,
                        Palette.of(flows.keySet()),
                        "",
                        null);
    }

    static List<Chart> investments(Focus focus) {
        return focus.time()
                .parts(
                        "Capacity built",
                        "units of capacity",
                        focus.results().rows("investments").overTime("name", "built"),
                        focus.palette("investments", "name"));
    }
}
