package io.walras.market;

import static io.walras.market.Results.label;

import io.walras.tables.Aggregation;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Each market's supply and demand curves, piece by piece, with every other price as it is. */
final class Offers {

    private static final Measure LEAST = Measure.of("least", Aggregation.AMOUNT, "unit", "The least that it trades.");
    private static final Measure MOST = Measure.of("most", Aggregation.AMOUNT, "unit", "The most; blank for no limit.");
    private static final Measure PRICE = Measure.of(
            "price",
            Aggregation.PRICE,
            "money/unit",
            "Its marginal cost or value at the least; blank for a quantity taken as fixed.");
    private static final Measure SLOPE =
            Measure.of("slope", Aggregation.PRICE, "money/unit²", "How that changes with each unit.");
    private static final Measure QUANTITY =
            Measure.of("quantity", Aggregation.AMOUNT, "unit", "What it trades in equilibrium.");
    static final ResultSchema TABLE = ResultSchema.of(
                    "offers",
                    "The pieces of each market's supply and demand curves, with all other prices as they are.")
            .keyedBy(
                    Results.PERIOD,
                    Results.NODE,
                    Results.COMMODITY,
                    label("kind", "The kind of actor."),
                    label("name", "Its name."),
                    label("side", "supply or demand."))
            .with(LEAST, MOST, PRICE, SLOPE, QUANTITY);

    private final Equilibrium equilibrium;
    private final Report report;
    private final Period period;
    private final String node;
    private final Commodity commodity;

    private Offers(Equilibrium equilibrium, Report report, Period period, String node, Commodity commodity) {
        this.equilibrium = equilibrium;
        this.report = report;
        this.period = period;
        this.node = node;
        this.commodity = commodity;
    }

    static void record(Economy economy, Equilibrium equilibrium, Period period, Report report) {
        for (String node : economy.world().places().nodes()) {
            for (Commodity commodity : economy.world().commodities().all()) {
                new Offers(equilibrium, report, period, node, commodity)
                        .record(economy.markets.trades(node, commodity, period));
            }
        }
    }

    private void record(List<Term> trades) {
        Map<Actor, Double> given = new LinkedHashMap<>();
        for (Term trade : trades) {
            if (hasCurve(trade)) {
                curve(trade);
            } else {
                given.merge(trade.variable.actor, trade.coefficient * equilibrium.x[trade.variable.index], Double::sum);
            }
        }
        given.forEach((actor, sold) -> {
            if (sold != 0) {
                add(actor, sold, Math.abs(sold), Math.abs(sold), Double.NaN, 0, Math.abs(sold));
            }
        });
    }

    /** What another market or a shared limit decides would be a flat line at today's price, which shows nothing. */
    private static boolean hasCurve(Term trade) {
        Variable variable = trade.variable;
        boolean endlessAndTied =
                variable.slope() == 0 && Double.isInfinite(variable.upper) && variable.terms.size() > 1;
        return (trade.is(Use.PRODUCTION) || trade.is(Use.CONSUMPTION))
                && trade.coefficient != 0
                && !variable.isFixed()
                && Double.isFinite(variable.lower)
                && !endlessAndTied;
    }

    private void curve(Term trade) {
        Variable variable = trade.variable;
        double x = equilibrium.x[variable.index];
        double size = Math.abs(trade.coefficient);
        double perPrice = trade.coefficient * trade.constraint.basis.weight();
        double marginal = equilibrium.dual(trade.constraint)
                + (equilibrium.gauge.loss[variable.index] - variable.slope() * (x - variable.lower)) / perPrice;
        add(
                variable.actor,
                trade.coefficient,
                size * variable.lower,
                size * variable.upper,
                marginal,
                variable.slope() / perPrice / size,
                size * x);
    }

    private void add(Actor actor, double sign, double least, double most, double price, double slope, double quantity) {
        report.add(
                TABLE,
                period.name(),
                node,
                commodity.name(),
                actor.kind(),
                actor.name().isEmpty() ? actor.place() : actor.name(),
                sign > 0 ? "supply" : "demand",
                least,
                Results.orBlank(most),
                price,
                slope,
                quantity);
    }
}
