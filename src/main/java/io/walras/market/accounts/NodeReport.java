package io.walras.market.accounts;

import static io.walras.market.model.Results.COMMODITY;
import static io.walras.market.model.Results.NODE;
import static io.walras.market.model.Results.PERIOD;
import static io.walras.market.model.Results.label;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.Matrix;
import io.walras.market.model.NodalMarket;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Sentences;
import io.walras.tables.Aggregation;
import io.walras.tables.Cell;
import io.walras.tables.Measure;
import io.walras.tables.Problem;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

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
                    "mean_prices", "Prices averaged by weight, probability and, for a rate, hours.")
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
    private static final Measure STORED = Measure.of(
            "stored", Aggregation.AMOUNT, "unit", "Put into stocks, less what retailers take out of theirs.");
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

    private final Map<List<String>, Means> means = new LinkedHashMap<>();
    private final List<String> firstBlanks = new ArrayList<>();
    private int blanks;

    static void recordPrices(Equilibrium point, PeriodSet periods, ResultBuilder table) {
        forEach(
                point,
                periods,
                (market, period) -> table.add(
                        period.name(),
                        market.node(),
                        market.commodity().name(),
                        market.price(point, period),
                        market.retailPrice(point, period)));
    }

    static void recordBalances(Equilibrium point, PeriodSet periods, ResultBuilder table) {
        forEach(point, periods, (market, period) -> balance(point, market, period, table));
    }

    void average(Equilibrium point, PeriodSet periods) {
        forEach(point, periods, (market, period) -> {
            average(point, market, period, "");
            if (!period.season().isEmpty()) {
                average(point, market, period, period.season());
            }
        });
    }

    void writeMeans(ResultBuilder table) {
        means.forEach((key, mean) -> table.add(
                key.get(0),
                key.get(1),
                key.get(2),
                mean.wholesale().value(),
                mean.retail().value()));
    }

    void countBlanks(Equilibrium point, PeriodSet periods) {
        forEach(point, periods, (market, period) -> {
            if (market.isOpen(period) && Double.isNaN(market.price(point, period)) && blanks++ < 3) {
                firstBlanks.add(market.commodity().name() + " at " + market.node() + " in " + Sentences.period(period));
            }
        });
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

    private static void forEach(Equilibrium point, PeriodSet periods, BiConsumer<NodalMarket, Period> action) {
        List<NodalMarket> markets = point.model().economy().markets().atNodes();
        for (Period period : periods) {
            for (NodalMarket market : markets) {
                action.accept(market, period);
            }
        }
    }

    private void average(Equilibrium point, NodalMarket market, Period period, String season) {
        Means mean = means.computeIfAbsent(
                List.of(market.node(), market.commodity().name(), season), unused -> new Means(new Mean(), new Mean()));
        double share = market.commodity().timeWeight().of(period) / period.discount();
        mean.wholesale().add(market.price(point, period), share);
        mean.retail().add(market.retailPrice(point, period), share);
    }

    private static void balance(Equilibrium point, NodalMarket market, Period period, ResultBuilder table) {
        Matrix matrix = point.model().matrix();
        double production = 0;
        double consumption = 0;
        double imports = 0;
        double exports = 0;
        double stored = 0;
        double largest = 0;
        for (int entry : market.entries(matrix, period)) {
            double sold = point.amount(entry);
            largest = Math.max(largest, Math.abs(sold));
            switch (matrix.trade(entry).use()) {
                case PRODUCTION -> production += sold;
                case CONSUMPTION -> consumption -= sold;
                case STORAGE -> stored -= sold;
                case TRANSPORT -> {
                    imports += Math.max(0, sold);
                    exports += Math.max(0, -sold);
                }
            }
        }
        table.add(
                period.name(),
                market.node(),
                market.commodity().name(),
                production,
                consumption,
                imports,
                exports,
                significant(stored, largest),
                significant(production + imports - consumption - exports - stored, largest));
    }

    private static double significant(double difference, double size) {
        return Math.abs(difference) > Equilibrium.TELLING * size ? difference : 0;
    }
}
