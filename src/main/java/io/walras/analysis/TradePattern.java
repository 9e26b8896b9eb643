package io.walras.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One commodity's prices, quantities and flows in every period: what a map shows. */
public final class TradePattern {
    /** In place of a period's position: the weighted mean over all periods. */
    public static final int MEAN = -1;

    /** A road, line, pipe or cattle route, or a process that spans nodes. */
    public record Link(String kind, String name, String from, String to) {}

    /** What a node does, to be shown by its size. */
    public enum Quantity {
        CONSUMPTION,
        PRODUCTION,
        NET_EXPORTS
    }

    private final SolvedRun results;
    private final String commodity;
    private final double[] weights;

    public TradePattern(SolvedRun results, String commodity) {
        this.results = results;
        this.commodity = commodity;
        weights = results.periods().weights(results.units().isRate(commodity));
    }

    /** The links of every commodity. */
    public static List<Link> links(SolvedRun results) {
        return Stream.concat(
                        byLink(results.rows("flows")).keySet().stream(),
                        results.processLinks().stream().map(ProcessLink::link))
                .distinct()
                .toList();
    }

    /** Of the {@link #sortOfPrice}; NaN where nothing is traded. */
    public Map<String, Double> prices(int period) {
        if (period == MEAN) {
            return results.meanPrices(commodity);
        }
        String column = sortOfPrice(period).equals(Price.RETAIL) ? "retail_price" : "price";
        return pricesIn(period).each("node", market -> market.sum(column));
    }

    /** Between harvests a crop may be sold from stores alone, and then has no price but the retail one. */
    public String sortOfPrice(int period) {
        if (period == MEAN) {
            return Price.WHOLESALE;
        }
        TableRows now = pricesIn(period);
        return Double.isNaN(now.sum("price")) && !Double.isNaN(now.sum("retail_price"))
                ? Price.RETAIL
                : Price.WHOLESALE;
    }

    /** The least and the most that {@link #prices(int)} gives in any period. */
    public double[] priceRange() {
        double[] wholesale = rows("prices").overTime("price");
        TableRows retail = rows("prices")
                .where(
                        "period",
                        name -> Double.isNaN(wholesale[results.periods().position(name)]));
        DoubleSummaryStatistics range = DoubleStream.concat(
                        rows("prices").numbers("price"), retail.numbers("retail_price"))
                .summaryStatistics();
        return new double[] {range.getMin(), range.getMax()};
    }

    private TableRows pricesIn(int period) {
        return rows("prices").where("period", results.periods().names().get(period));
    }

    public Map<String, double[]> quantities(Quantity quantity) {
        TableRows balances = rows("balances");
        return switch (quantity) {
            case CONSUMPTION -> balances.overTime("node", "consumption");
            case PRODUCTION -> balances.overTime("node", "production");
            case NET_EXPORTS -> {
                Map<String, double[]> net = balances.overTime("node", "exports");
                balances.overTime("node", "imports")
                        .forEach((node, imports) -> net.merge(
                                node,
                                imports,
                                (out, in) -> TimeSeries.across(List.of(out, TimeSeries.negated(in)), Double::sum)));
                yield net;
            }
        };
    }

    /** Negative from a link's {@code to} towards its {@code from}. */
    public Map<Link, double[]> flows() {
        Map<Link, double[]> flows = new LinkedHashMap<>();
        byLink(rows("flows")).forEach((link, rows) -> flows.put(link, rows.overTime("flow")));
        processLinks().forEach(process -> flows.put(process.link(), process.load().flow));
        return flows;
    }

    /** Where its links are full in this period, of whatever cargo; for {@link #MEAN}, in any. */
    public List<Congestion> congested(int period) {
        double floor = TimeSeries.NEGLIGIBLE
                * rows("prices").numbers("price").map(Math::abs).reduce(0, Math::max);
        int[] periods = period == MEAN ? IntStream.range(0, weights.length).toArray() : new int[] {period};
        Map<Link, Map<String, Congestion.Load>> loads = new LinkedHashMap<>();
        Set<Link> own = byLink(rows("flows")).keySet();
        byLink(results.rows("flows")).forEach((link, rows) -> {
            if (own.contains(link)) {
                loads.put(link, rows.each(TableRows.COMMODITY, Congestion.Load::of));
            }
        });
        processLinks().forEach(process -> loads.put(process.link(), Map.of(commodity, process.load())));
        return loads.entrySet().stream()
                .flatMap(link -> Congestion.on(link.getKey(), link.getValue(), commodity, periods, floor).stream())
                .toList();
    }

    private Stream<ProcessLink> processLinks() {
        return results.processLinks().stream()
                .filter(process -> process.commodity().equals(commodity));
    }

    /** Each series' quantity in a period, or its {@link #MEAN}. */
    public <K> Map<K, Double> at(Map<K, double[]> series, int period) {
        Map<K, Double> values = new LinkedHashMap<>();
        series.forEach((key, one) -> values.put(key, at(one, period)));
        return values;
    }

    public double at(double[] series, int period) {
        return period == MEAN ? TimeSeries.weightedMean(series, weights) : series[period];
    }

    /** In each period, what consumers pay for a unit on average. */
    public double[] pricePaid() {
        return rows("consumption").meanOverTime("price", "quantity");
    }

    /** All that consumers pay, over all that they buy. */
    public double meanPricePaid() {
        return rows("consumption").measure("price").meanBy("quantity");
    }

    /** All that consumers pay for it, weighted and discounted. */
    public double outlay() {
        double[] discounts = results.rows("periods").numbers("discount").toArray();
        double[] price = pricePaid();
        double[] quantity = rows("consumption").overTime("quantity");
        return IntStream.range(0, weights.length)
                .mapToDouble(period -> price[period] * quantity[period] * weights[period] * discounts[period])
                .filter(Double::isFinite)
                .sum();
    }

    /** The node that consumes most; blank when the commodity has no market. */
    public String busiestNode() {
        return at(quantities(Quantity.CONSUMPTION), MEAN).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }

    private TableRows rows(String table) {
        return results.rows(table).where("commodity", commodity);
    }

    private static Map<Link, TableRows> byLink(TableRows flows) {
        Map<Link, TableRows> links = new LinkedHashMap<>();
        flows.groups("kind")
                .forEach((kind, ofKind) -> ofKind.groups("link")
                        .forEach((name, rows) ->
                                links.put(new Link(kind, name, rows.firstText("from"), rows.firstText("to")), rows)));
        return links;
    }
}
