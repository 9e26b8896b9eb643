package io.walras.market;

import static io.walras.market.Results.label;

import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The accounts. Each actor's profit comes from its own trades and payments, and each surplus from its actors' profits.
 * Welfare comes from benefits and costs alone, so that it equals their sum only if the markets really clear.
 */
final class Ledger {

    private static final Measure WELFARE = Measure.of(
                    "welfare", Aggregation.TOTAL, "money", "Benefits less costs: the sum of the four surpluses.")
            .headline();
    private static final Measure COST = Measure.of(
                    "cost", Aggregation.TOTAL, "money", "What all that is made, moved, kept and built costs.")
            .headline();
    static final List<Measure> MEASURES = Stream.of(
                    Stream.of(WELFARE), Stream.of(Role.values()).map(Role::account), Stream.of(COST))
            .flatMap(measures -> measures)
            .toList();

    private static final Measure REVENUE =
            Measure.of("revenue", Aggregation.TOTAL, "money", "Sales, benefits, subsidies and terminal values.");
    private static final Measure SPENDING =
            Measure.of("spending", Aggregation.TOTAL, "money", "Purchases, costs and taxes.");
    private static final Measure PROFIT =
            Measure.of("profit", Aggregation.TOTAL, "money", "The difference; for a consumer, the surplus.");
    static final ResultSchema PROFITS = ResultSchema.of(
                    "profits", "What each actor gains over the whole run, weighted and discounted.")
            .keyedBy(
                    label("kind", "Such as consumer, plant or road."),
                    label("name", "Its name, if it has one."),
                    Results.PLACE,
                    Results.COMMODITY,
                    Results.FIRM)
            .labelled(label("account", "The measure of the summary that its profit is part of."))
            .with(REVENUE, SPENDING, PROFIT);

    private static final Measure FIRM_PROFIT = Measure.of(
                    "profit", Aggregation.TOTAL, "money", "Revenue less running, building and carbon costs.")
            .charted(ChartSpec.of(Form.RANKING, "firm").in("Firms").titled("Profit by firm"));
    static final ResultSchema FIRMS = ResultSchema.of(
                    "firms", "The profits of each firm's plants and reservoirs together.")
            .keyedBy(Results.FIRM)
            .with(FIRM_PROFIT);

    static final ResultSchema ACCOUNTS = ResultSchema.of(
                    "accounts", "The summary's accounts period by period, with no weight, probability or discount.")
            .keyedBy(Results.PERIOD)
            .with(MEASURES.stream()
                    .map(total -> Measure.of(total.name(), Aggregation.AMOUNT, "money", "As in the summary."))
                    .toArray(Measure[]::new));

    private static final class Book {
        double revenue;
        double spending;

        void enter(double gain) {
            revenue += Math.max(0, gain);
            spending += Math.max(0, -gain);
        }

        double profit() {
            return Math.abs(revenue - spending) < Equilibrium.NOISE * revenue ? 0 : revenue - spending;
        }
    }

    private static final class Accounts {
        final Map<Role, Book> byRole = new EnumMap<>(Role.class);
        double benefit;
        double cost;

        Book of(Role role) {
            return byRole.computeIfAbsent(role, unused -> new Book());
        }

        /** In the order of the measures. */
        double[] amounts() {
            DoubleStream surpluses = Stream.of(Role.values()).mapToDouble(role -> of(role).profit());
            return Stream.of(
                            DoubleStream.of(benefit - cost - of(Role.OUTSIDE).profit()),
                            surpluses,
                            DoubleStream.of(cost))
                    .flatMapToDouble(part -> part)
                    .toArray();
        }
    }

    private final Map<Actor, Book> books = new LinkedHashMap<>();
    private final Map<Period, double[]> closed = new LinkedHashMap<>();

    void record(Equilibrium equilibrium, List<Period> periods) {
        Map<Period, Accounts> open = new LinkedHashMap<>();
        periods.forEach(period -> open.put(period, new Accounts()));
        for (Variable variable : equilibrium.model.variables) {
            double x = equilibrium.x[variable.index];
            for (Term term : variable.terms) {
                Accounts accounts = open.get(term.constraint.basis.period());
                if (accounts != null && term.constraint instanceof Market && !variable.scaffold) {
                    enter(variable.actor, term.coefficient * x * equilibrium.y[term.constraint.index], accounts);
                }
            }
            for (Payment payment : variable.payments) {
                Accounts accounts = open.get(payment.basis.period());
                if (accounts != null) {
                    pay(variable.actor, payment.kind, payment.spending(x), accounts);
                }
            }
        }
        open.forEach((period, accounts) -> closed.put(period, accounts.amounts()));
    }

    private void pay(Actor actor, Payment.Kind kind, double spending, Accounts accounts) {
        switch (kind) {
            case COST -> accounts.cost += spending;
            case BENEFIT -> accounts.benefit -= spending;
            case TAX -> enter(Actor.GOVERNMENT, spending, accounts);
            case PERCEIVED -> {
                return;
            }
        }
        enter(actor, -spending, accounts);
    }

    private void enter(Actor actor, double gain, Accounts accounts) {
        books.computeIfAbsent(actor, unused -> new Book()).enter(gain);
        accounts.of(actor.role()).enter(gain);
    }

    /** Writes the tables, and gives the summary's measures. */
    Map<String, Double> finish(Report report) {
        books.forEach((actor, book) -> {
            report.add(
                    PROFITS,
                    actor.kind(),
                    actor.name(),
                    actor.place(),
                    actor.commodity(),
                    actor.firm(),
                    actor.role().account().name(),
                    book.revenue,
                    book.spending,
                    book.profit());
            if (!actor.firm().isEmpty()) {
                report.accumulate(FIRMS, List.of(actor.firm()), book.profit());
            }
        });
        Map<String, Double> totals = new LinkedHashMap<>();
        closed.forEach((period, amounts) -> {
            report.accumulate(
                    ACCOUNTS,
                    List.of(period.name()),
                    DoubleStream.of(amounts)
                            .map(amount -> amount / period.each().weight())
                            .toArray());
            for (int i = 0; i < amounts.length; i++) {
                totals.merge(MEASURES.get(i).name(), amounts[i], Double::sum);
            }
        });
        return totals;
    }
}
