package io.walras.market;

import static io.walras.market.Results.COMMODITY;
import static io.walras.market.Results.NODE;
import static io.walras.market.Results.PERIOD;
import static io.walras.market.Results.label;

import io.walras.tables.Aggregation;
import io.walras.tables.Cell;
import io.walras.tables.Measure;
import io.walras.tables.Problem;
import io.walras.tables.ResultSchema;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Prices and balances, node by node. */
final class NodeReport {

    private static final Measure PRICE = Measure.of(
                    "price",
                    Aggregation.PRICE,
                    "money/unit",
                    "The wholesale price; blank where nothing is traded, so that no price is determined.")
            .explainedAs("price");
    private static final Measure RETAIL_PRICE = Measure.of(
                    "retail_price",
                    Aggregation.PRICE,
                    "money/unit",
                    "The price from the node's store; without a store, the wholesale price.")
            .explainedAs("retail price");
    static final ResultSchema PRICES = ResultSchema.of("prices", "The price in each market.")
            .keyedBy(PERIOD, NODE, COMMODITY)
            .with(PRICE, RETAIL_PRICE);
    static final ResultSchema MEAN_PRICES = ResultSchema.of(
                    "mean_prices", "Prices averaged by weight, probability and, for electricity, hours.")
            .keyedBy(NODE, COMMODITY, label("season", "Blank for all seasons together."))
            .with(PRICE, RETAIL_PRICE);

    private static final Measure PRODUCTION =
            Measure.of("production", Aggregation.AMOUNT, "unit", "Made here, or delivered by a zone.");
    private static final Measure CONSUMPTION =
            Measure.of("consumption", Aggregation.AMOUNT, "unit", "Used here, as an input too, or sold to a zone.");
    private static final Measure IMPORTS =
            Measure.of("imports", Aggregation.AMOUNT, "unit", "Arriving over links or from outside.");
    private static final Measure EXPORTS =
            Measure.of("exports", Aggregation.AMOUNT, "unit", "Leaving over links or to outside.");
    private static final Measure STORED =
            Measure.of("stored", Aggregation.AMOUNT, "unit", "Put into stores or pumped, less what stores give out.");
    private static final Measure DISPOSED = Measure.of("disposed", Aggregation.AMOUNT, "unit", "Thrown away.");
    static final ResultSchema BALANCES = ResultSchema.of(
                    "balances", "Where each node's supply comes from and where it goes.")
            .keyedBy(PERIOD, NODE, COMMODITY)
            .with(PRODUCTION, CONSUMPTION, IMPORTS, EXPORTS, STORED, DISPOSED);

    private static final class Mean {
        private double sum;
        private double weight;

        void add(double price, double share) {
            if (!Double.isNaN(price)) {
                sum += share * price;
                weight += share;
            }
        }

        double value() {
            return sum / weight;
        }
    }

    private record Means(Mean wholesale, Mean retail) {}

    private final Report report;
    private final Map<List<String>, Means> means = new LinkedHashMap<>();
    private final List<String> firstBlanks = new ArrayList<>();
    private int blanks;

    NodeReport(Report report) {
        this.report = report;
    }

    void record(Economy economy, Equilibrium equilibrium, Period period) {
        for (String node : economy.world().places().nodes()) {
            for (Commodity commodity : economy.world().commodities().all()) {
                Optional<Market> wholesale = economy.markets.find(PriceName.WHOLESALE, node, commodity.name(), period);
                double price = wholesale.map(equilibrium::price).orElse(Double.NaN);
                double retail = economy.markets
                        .find(PriceName.RETAIL, node, commodity.name(), period)
                        .map(equilibrium::price)
                        .orElse(price);
                report.add(PRICES, period.name(), node, commodity.name(), price, retail);
                double share = commodity.basis(period).weight() / period.discount();
                average(List.of(node, commodity.name(), ""), price, retail, share);
                if (!period.season().isEmpty()) {
                    average(List.of(node, commodity.name(), period.season()), price, retail, share);
                }
                if (wholesale.isPresent() && Double.isNaN(price) && blanks++ < 3) {
                    firstBlanks.add(commodity.name() + " at " + node + " in " + Sentences.period(period));
                }
                balance(period, node, commodity, economy.markets.trades(node, commodity, period), equilibrium);
            }
        }
    }

    void finish() {
        means.forEach((key, mean) -> report.add(
                MEAN_PRICES,
                key.get(0),
                key.get(1),
                key.get(2),
                mean.wholesale().value(),
                mean.retail().value()));
    }

    Optional<Problem> noteOnBlankPrices() {
        return blanks == 0
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        Cell.NOWHERE,
                        "Nothing is traded in " + (blanks == 1 ? "one market" : blanks + " markets")
                                + ", so the price there is not unique and is left blank: "
                                + String.join("; ", firstBlanks)
                                + (blanks > firstBlanks.size() ? "; and others." : ".")));
    }

    private void average(List<String> key, double price, double retail, double share) {
        Means mean = means.computeIfAbsent(key, unused -> new Means(new Mean(), new Mean()));
        mean.wholesale().add(price, share);
        mean.retail().add(retail, share);
    }

    private void balance(Period period, String node, Commodity commodity, List<Term> trades, Equilibrium equilibrium) {
        double imports = 0;
        double exports = 0;
        double largest = 0;
        Map<Use, Double> sold = new EnumMap<>(Use.class);
        for (Term trade : trades) {
            double amount = trade.coefficient * equilibrium.x[trade.variable.index];
            largest = Math.max(largest, Math.abs(amount));
            sold.merge(Objects.requireNonNull(trade.use), amount, Double::sum);
            imports += trade.is(Use.TRANSPORT) ? Math.max(0, amount) : 0;
            exports += trade.is(Use.TRANSPORT) ? Math.max(0, -amount) : 0;
        }
        double surplus = sold.values().stream().mapToDouble(amount -> amount).sum();
        report.add(
                BALANCES,
                period.name(),
                node,
                commodity.name(),
                sold.getOrDefault(Use.PRODUCTION, 0.0),
                -sold.getOrDefault(Use.CONSUMPTION, 0.0),
                imports,
                exports,
                significant(-sold.getOrDefault(Use.STORAGE, 0.0), largest),
                significant(surplus, largest));
    }

    private static double significant(double difference, double size) {
        return Math.abs(difference) > Equilibrium.TELLING * size ? difference : 0;
    }
}
