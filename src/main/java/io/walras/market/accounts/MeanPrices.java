package io.walras.market.accounts;

import static io.walras.market.model.Results.COMMODITY;
import static io.walras.market.model.Results.NODE;
import static io.walras.market.model.Results.label;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.NodalMarket;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Sentences;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Averages each market's prices as the periods are settled, and counts those that are blank. */
final class MeanPrices {
    static final ResultSchema TABLE = ResultSchema.of(
                    "mean_prices", "Prices averaged by weight, probability and, for a rate, hours.")
            .keyedBy(NODE, COMMODITY, label("season", "Blank for all seasons together."))
            .with(NodeReport.PRICE, NodeReport.RETAIL_PRICE);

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

    void average(Equilibrium point, PeriodSet periods) {
        forEach(point, periods, (market, period) -> {
            average(point, market, period, "");
            if (!period.season().isEmpty()) {
                average(point, market, period, period.season());
            }
        });
    }

    void write(ResultBuilder table) {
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

    Optional<Problem> noteOnBlanks() {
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
}
