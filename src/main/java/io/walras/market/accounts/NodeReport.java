package io.walras.market.accounts;

import static io.walras.market.model.Results.COMMODITY;
import static io.walras.market.model.Results.NODE;
import static io.walras.market.model.Results.PERIOD;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.Matrix;
import io.walras.market.model.NodalMarket;
import io.walras.market.model.Unknown;
import io.walras.market.model.Use;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.ResultSeries;
import io.walras.tables.Aggregation;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Prices and balances, node by node. */
final class NodeReport {
    static final Measure PRICE = Measure.of(
                    "price",
                    Aggregation.PRICE,
                    "money/unit",
                    "The wholesale price; blank where nothing is traded, so that no price is determined.")
            .explainedAs("price");
    static final Measure RETAIL_PRICE = Measure.of(
                    "retail_price",
                    Aggregation.PRICE,
                    "money/unit",
                    "The price from the node's store; without a store, the wholesale price.")
            .explainedAs("retail price");
    static final ResultSchema PRICES = ResultSchema.of("prices", "The price in each market.")
            .keyedBy(PERIOD, NODE, COMMODITY)
            .with(PRICE, RETAIL_PRICE)
            .about("nodes");

    static final ResultSchema BALANCES = ResultSchema.of(
                    "balances", "Where each node's supply comes from and where it goes.")
            .keyedBy(PERIOD, NODE, COMMODITY)
            .with(
                    Measure.of("production", Aggregation.AMOUNT, "unit", "Made here, or delivered by a zone."),
                    Measure.of(
                            "consumption",
                            Aggregation.AMOUNT,
                            "unit",
                            "Used here, as an input too, or sold to a zone."),
                    Measure.of("imports", Aggregation.AMOUNT, "unit", "Arriving over links or from outside."),
                    Measure.of("exports", Aggregation.AMOUNT, "unit", "Leaving over links or to outside."),
                    Measure.of(
                            "stored",
                            Aggregation.AMOUNT,
                            "unit",
                            "Put into stocks, less what retailers take out of theirs."),
                    Measure.of("disposed", Aggregation.AMOUNT, "unit", "Thrown away."))
            .about("nodes");

    /** How a trade counts in a column of the balance: by 1, −1 or 0. */
    private interface Counting {
        int of(Use use, double sold);
    }

    private static final List<Counting> COUNTINGS = List.of(
            (use, sold) -> use == Use.PRODUCTION ? 1 : 0,
            (use, sold) -> use == Use.CONSUMPTION ? -1 : 0,
            (use, sold) -> use == Use.TRANSPORT && sold > 0 ? 1 : 0,
            (use, sold) -> use == Use.TRANSPORT && sold < 0 ? -1 : 0,
            (use, sold) -> use == Use.STORAGE ? -1 : 0,
            (use, sold) -> 1);

    /** The columns from here on are differences, in which what is left may be mere rounding. */
    private static final int FIRST_NET = 4;

    private NodeReport() {}

    static List<ResultSeries> prices(Equilibrium point, PeriodSet periods) {
        return series(PRICES, point, periods, market -> List.of(market.price(point), market.retailPrice(point)));
    }

    static List<ResultSeries> balances(Equilibrium point, PeriodSet periods) {
        return series(
                BALANCES,
                point,
                periods,
                market -> IntStream.range(0, COUNTINGS.size())
                        .mapToObj(k -> balance(point, market, COUNTINGS.get(k), k >= FIRST_NET))
                        .toList());
    }

    private static List<ResultSeries> series(
            ResultSchema table, Equilibrium point, PeriodSet periods, Function<NodalMarket, List<Parameter>> figures) {
        return point.model().economy().markets().atNodes().stream()
                .map(market -> ResultSeries.of(table, market.labels(), periods, figures.apply(market)))
                .toList();
    }

    private static Parameter balance(Equilibrium point, NodalMarket market, Counting counting, boolean net) {
        Matrix matrix = point.model().matrix();
        IntUnaryOperator sign = entry -> counting.of(matrix.trade(entry).use(), point.amount(entry));
        return Parameter.computed(
                period -> {
                    double sum = 0;
                    double largest = 0;
                    for (int entry : market.entries(matrix, period)) {
                        sum += sign.applyAsInt(entry) * point.amount(entry);
                        largest = Math.max(largest, Math.abs(point.amount(entry)));
                    }
                    return net && Math.abs(sum) <= Equilibrium.TELLING * largest ? 0 : sum;
                },
                (period, seed, partials) -> {
                    for (int entry : market.entries(matrix, period)) {
                        Unknown.amount(point, entry).differentiate(period, seed * sign.applyAsInt(entry), partials);
                    }
                });
    }
}
