package io.walras.ui.run.charts;

import io.walras.analysis.MarketCurves;
import io.walras.analysis.MarketCurves.Point;
import io.walras.analysis.Price;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.analysis.TimeSeries;
import io.walras.analysis.TradePattern;
import io.walras.analysis.Wording;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Colour;
import io.walras.ui.chart.Palette;
import io.walras.ui.chart.Plot;
import io.walras.ui.run.common.DriverLinks;
import io.walras.ui.run.common.Widgets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A commodity's quantities: how one market clears, how a node balances, and the largest flows. */
public final class MarketCharts {
    private static final int MOST_LINKS = 6;

    private static final Palette BALANCE =
            Palette.of(List.of("Production", "Consumption", "Imports", "Exports", "Out of stores", "Disposed of"));

    private static final Map<String, String> BALANCE_COLUMNS = Map.of(
            "Production",
            "production",
            "Imports",
            "imports",
            "Out of stores",
            "stored",
            "Consumption",
            "consumption",
            "Exports",
            "exports",
            "Disposed of",
            "disposed");

    private MarketCharts() {}

    static List<Chart> all(Focus focus) {
        return Stream.of(curves(focus), balance(focus), flows(focus))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Chart> curves(Focus focus) {
        return curves(focus.results(), Price.wholesale(focus.period(), focus.node(), focus.commodity()));
    }

    /** The supply and demand curves of a price's market. */
    public static List<Chart> curves(SolvedRun results, Price market) {
        Function<String, TableRows> rows = table -> results.rows(table)
                .where("period", market.period())
                .where("node", market.place())
                .where("commodity", market.commodity());
        double price = rows.apply("prices").sum("price");
        TableRows offers = rows.apply("offers");
        if (Double.isNaN(price) || offers.isEmpty()) {
            return List.of();
        }
        Map<String, Double> elasticities = results.rows("consumption")
                .where("period", market.period())
                .where("commodity", market.commodity())
                .each("place", demand -> demand.sum("constant_elasticity"));
        MarketCurves curves = MarketCurves.of(offers, price, elasticities);
        Plot plot = Plot.against(
                        "Supply and demand at " + market.place()
                                + (results.periods().size() > 1 ? " in " + market.period() : ""),
                        results.units().price(market.commodity()),
                        Widgets.titled(
                                Wording.capitalised(market.commodity()),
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
        TableRows rows = focus.rows("balances").where("node", node);
        Map<String, double[]> sides = new LinkedHashMap<>();
        sides.put("Production", rows.overTime("production"));
        sides.put("Imports", rows.overTime("imports"));
        sides.put("Out of stores", TimeSeries.negated(rows.overTime("stored")));
        sides.put("Consumption", TimeSeries.negated(rows.overTime("consumption")));
        sides.put("Exports", TimeSeries.negated(rows.overTime("exports")));
        sides.put("Disposed of", TimeSeries.negated(rows.overTime("disposed")));
        Map<String, String> formulas = new HashMap<>();
        BALANCE_COLUMNS.forEach((side, column) -> formulas.put(
                side, DriverLinks.measure("balances", column, "node", node, "commodity", focus.commodity())));
        return focus.time()
                .about(formulas)
                .parts("Balance at " + node + ": sources less uses", focus.quantityUnit(), sides, BALANCE);
    }

    private static List<Chart> flows(Focus focus) {
        Map<String, double[]> flows = new LinkedHashMap<>();
        Map<String, String> formulas = new HashMap<>();
        new TradePattern(focus.results(), focus.commodity())
                .flows().entrySet().stream()
                        .filter(flow -> List.of(
                                        "", flow.getKey().from(), flow.getKey().to())
                                .contains(focus.place()))
                        .filter(flow -> TimeSeries.reach(flow.getValue()) > 0)
                        .sorted(Comparator.comparingDouble(flow -> -TimeSeries.reach(flow.getValue())))
                        .limit(MOST_LINKS)
                        .forEach(flow -> {
                            TradePattern.Link link = flow.getKey();
                            boolean back = DoubleStream.of(flow.getValue())
                                            .filter(Double::isFinite)
                                            .sum()
                                    < 0;
                            String route = back ? link.to() + " → " + link.from() : link.from() + " → " + link.to();
                            formulas.merge(
                                    route,
                                    (back ? "-" : "") + DriverLinks.flow(link, focus.commodity()),
                                    (one, other) -> one + " + " + other);
                            flows.merge(
                                    route,
                                    back ? TimeSeries.negated(flow.getValue()) : flow.getValue(),
                                    (one, other) -> TimeSeries.across(List.of(one, other), Double::sum));
                        });
        return focus.time()
                .about(formulas)
                .levels(
                        "Largest flows" + focus.where(),
                        focus.quantityUnit(),
                        flows,
                        Palette.of(flows.keySet()),
                        "",
                        null);
    }
}
