package io.walras.ui.run.charts;

import io.walras.analysis.Distribution;
import io.walras.analysis.Price;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TimeSpan;
import io.walras.analysis.Wording;
import io.walras.ui.chart.Chart;
import io.walras.ui.chart.Palette;
import io.walras.ui.chart.Plot;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A commodity's prices: over time, by how long they last, and by node and season. */
public final class PriceCharts {
    private static final int DURATION_STEPS = 400;
    private static final int MOST_NODES = 8;

    private PriceCharts() {}

    static List<Chart> all(Focus focus) {
        return focus.results().periods().size() == 1
                ? marketAndRetail(focus)
                : Stream.of(marketAndRetail(focus), duration(focus), byNode(focus), bySeason(focus))
                        .flatMap(List::stream)
                        .toList();
    }

    static List<Chart> overTime(Focus focus) {
        return overTime(focus, Price.WHOLESALE, "price");
    }

    /** Only stores set the two apart. Where the market shuts between harvests, the retail price tells more and comes first. */
    public static List<Chart> marketAndRetail(Focus focus) {
        List<Chart> charts = new ArrayList<>(overTime(focus));
        double[] wholesale = focus.rows("prices").overTime("price");
        if (!Arrays.equals(wholesale, focus.rows("prices").overTime("retail_price"))) {
            boolean shuts = DoubleStream.of(wholesale).anyMatch(Double::isNaN);
            charts.addAll(shuts ? 0 : charts.size(), overTime(focus, Price.RETAIL, "retail_price"));
        }
        return charts;
    }

    private static List<Chart> overTime(Focus focus, String sort, String column) {
        String commodity = focus.commodity();
        Map<String, double[]> prices = focus.rows("prices").overTime("node", column);
        return focus.time()
                .levels(
                        Wording.capitalised(sort) + " of " + commodity,
                        focus.priceUnit(),
                        prices,
                        focus.palette("nodes", "node"),
                        prices.size() > MOST_NODES ? focus.node() : focus.place(),
                        (node, period) -> new Price(sort, period, node, commodity));
    }

    private static List<Chart> duration(Focus focus) {
        SolvedRun results = focus.results();
        double[] weights = results.periods().weights(true);
        double[] shares = IntStream.rangeClosed(0, DURATION_STEPS)
                .mapToDouble(step -> 100.0 * step / DURATION_STEPS)
                .toArray();
        Plot plot = Plot.against(
                "Price duration curve", focus.priceUnit(), "% of the time that the price is at least this");
        Map<String, double[]> prices = focus.rows("prices").overTime("node", "price");
        prices.keySet().retainAll(fewNodes(focus));
        Palette palette = focus.palette("nodes", "node").apart(prices.keySet());
        prices.forEach((node, price) -> plot.curve(
                node,
                palette.colour(node),
                shares,
                Distribution.of(price, weights).duration(DURATION_STEPS)));
        return plot.isEmpty() ? List.of() : List.of(new Chart(plot));
    }

    private static List<Chart> byNode(Focus focus) {
        Map<String, Double> means = focus.results().meanPrices(focus.commodity());
        Address here = focus.address();
        String commodity = focus.commodity();
        return means.size() < 2
                ? List.of()
                : List.of(TimeCharts.ranking(
                        "Mean price by node",
                        focus.priceUnit(),
                        means,
                        node -> here.explaining(Price.wholesale("", node, commodity))
                                .go()));
    }

    private static List<Chart> bySeason(Focus focus) {
        Map<String, double[]> overTime =
                focus.rows("prices").where("node", fewNodes(focus)::contains).overTime("node", "price");
        Map<String, TimeSpan> spans = focus.results().periods().seasons();
        spans.values().removeIf(span -> overTime.values().stream().allMatch(price -> Double.isNaN(span.mean(price))));
        List<String> seasons = List.copyOf(spans.keySet());
        Map<String, double[]> prices = new LinkedHashMap<>();
        overTime.forEach((node, price) -> prices.put(
                node,
                spans.values().stream().mapToDouble(span -> span.mean(price)).toArray()));
        Plot plot = Plot.over("Mean price by season", focus.priceUnit(), seasons);
        Map<String, String> formulas = new HashMap<>();
        prices.keySet()
                .forEach(node -> formulas.put(
                        node, DriverLinks.measure("prices", "price", "node", node, "commodity", focus.commodity())));
        return seasons.size() < 2
                ? List.of()
                : focus.time()
                        .about(formulas)
                        .driving(TimeCharts.bars(plot, prices, focus.palette("nodes", "node")), "season", seasons);
    }

    /** All nodes that have a price; of many, the one in focus, the cheapest and the dearest. */
    private static List<String> fewNodes(Focus focus) {
        Map<String, Double> means = focus.results().meanPrices(focus.commodity());
        means.values().removeIf(price -> price.isNaN());
        if (means.size() <= MOST_NODES) {
            return List.copyOf(means.keySet());
        }
        return Stream.of(
                        focus.node(),
                        Collections.min(means.entrySet(), Map.Entry.comparingByValue())
                                .getKey(),
                        Collections.max(means.entrySet(), Map.Entry.comparingByValue())
                                .getKey())
                .distinct()
                .toList();
    }
}
