package io.walras.market.accounts;

import static io.walras.market.model.Results.label;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.AgentId;
import io.walras.market.model.Model;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Measure;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The accounts. Each agent's profit comes from its own trades and payments, and each surplus from its agents' profits.
 * Welfare comes from benefits and costs alone, so that it equals their sum only if the markets really clear.
 */
final class Ledger {

    private static final List<Role> ROLES = List.of(Role.values());
    private static final Measure WELFARE = Measure.of(
                    "welfare", Aggregation.TOTAL, "money", "Benefits less costs: the sum of the four surpluses.")
            .headline();
    private static final Measure COST = Measure.of(
                    "cost", Aggregation.TOTAL, "money", "What all that is made, moved, kept and built costs.")
            .headline();
    static final List<Measure> MEASURES = Stream.of(
                    Stream.of(WELFARE), ROLES.stream().map(Role::account), Stream.of(COST))
            .flatMap(measures -> measures)
            .toList();

    private static final Measure REVENUE =
            Measure.of("revenue", Aggregation.TOTAL, "money", "Sales, benefits, subsidies and terminal values.");
    private static final Measure SPENDING =
            Measure.of("spending", Aggregation.TOTAL, "money", "Purchases, costs and taxes.");
    private static final Measure PROFIT =
            Measure.of("profit", Aggregation.TOTAL, "money", "The difference; for a consumer, the surplus.");
    static final ResultSchema PROFITS = ResultSchema.of(
                    "profits", "What each agent gains over the whole run, weighted and discounted.")
            .keyedBy(
                    label("kind", "The kind of agent, such as consumer or supplier."),
                    label("name", "Its name, if it has one."),
                    Results.PLACE,
                    Results.COMMODITY,
                    Results.FIRM)
            .labelled(label("account", "The measure of the summary that its profit is part of."))
            .with(REVENUE, SPENDING, PROFIT);

    private static final Measure FIRM_PROFIT = Measure.of(
                    "profit", Aggregation.TOTAL, "money", "Revenue less running and building costs, and taxes.")
            .titled("Firms' profit")
            .charted(ChartSpec.of(Form.RANKING, "firm").in("Firms").titled("Profit by firm"));
    static final ResultSchema FIRMS = ResultSchema.of("firms", "The profits of all that each firm owns, together.")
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
        private final Map<Role, Book> byRole = new EnumMap<>(Role.class);
        double benefit;
        double cost;

        Accounts() {
            ROLES.forEach(role -> byRole.put(role, new Book()));
        }

        Book of(Role role) {
            return Objects.requireNonNull(byRole.get(role));
        }

        /** In the order of the measures. */
        double[] amounts() {
            double[] amounts = new double[MEASURES.size()];
            amounts[0] = benefit - cost - of(Role.OUTSIDE).profit();
            for (int role = 0; role < ROLES.size(); role++) {
                amounts[1 + role] = of(ROLES.get(role)).profit();
            }
            amounts[amounts.length - 1] = cost;
            return amounts;
        }
    }

    private final Map<AgentId, Book> books = new LinkedHashMap<>();
    private final Map<Period, double[]> closed = new LinkedHashMap<>();
    /** A block's columns come in a row, so the last book opened is nearly always the next. */
    private @Nullable AgentId last;

    private Book lastBook = new Book();

    void record(Equilibrium point, PeriodSet periods) {
        Accounts[] open = new Accounts[periods.size()];
        Arrays.setAll(open, k -> new Accounts());
        for (int column = 0; column < point.model().columns().size(); column++) {
            record(point, column, periods, open);
        }
        for (int k = 0; k < open.length; k++) {
            closed.put(periods.get(k), open[k].amounts());
        }
    }

    private void record(Equilibrium point, int column, PeriodSet periods, Accounts[] open) {
        Model model = point.model();
        AgentId agent = model.columns().agent(column);
        for (int entry : model.matrix().column(column)) {
            int row = model.matrix().rowOf(entry);
            int k = periods.indexOf(model.rows().period(row));
            if (k >= 0 && model.matrix().isTrade(entry)) {
                enter(agent, point.amount(entry) * point.dual(row), open[k]);
            }
        }
        for (int payment : model.payments().of(column)) {
            int k = periods.indexOf(model.payments().period(payment));
            if (k >= 0) {
                pay(
                        agent,
                        model.payments().term(payment).kind(),
                        model.payments().spending(payment, point.value(column)),
                        open[k]);
            }
        }
    }

    private void pay(AgentId agent, Term.Kind kind, double spending, Accounts accounts) {
        switch (kind) {
            case COST -> accounts.cost += spending;
            case BENEFIT -> accounts.benefit -= spending;
            case TAX -> {
                books.computeIfAbsent(AgentId.GOVERNMENT, unused -> new Book()).enter(spending);
                accounts.of(Role.GOVERNMENT).enter(spending);
            }
            case PERCEIVED -> {
                return;
            }
        }
        enter(agent, -spending, accounts);
    }

    private void enter(AgentId agent, double gain, Accounts accounts) {
        if (!Objects.equals(agent, last)) {
            last = agent;
            lastBook = books.computeIfAbsent(agent, unused -> new Book());
        }
        lastBook.enter(gain);
        accounts.of(agent.role()).enter(gain);
    }

    void writeProfits(ResultBuilder table) {
        books.forEach((agent, book) -> table.add(
                agent.kind(),
                agent.name(),
                agent.place(),
                agent.commodity(),
                agent.firm(),
                agent.role().account().name(),
                book.revenue,
                book.spending,
                book.profit()));
    }

    void writeFirms(ResultBuilder table) {
        Map<String, Double> profits = new LinkedHashMap<>();
        books.forEach((agent, book) -> profits.merge(agent.firm(), book.profit(), Double::sum));
        profits.remove("");
        profits.forEach((firm, profit) -> table.add(firm, profit));
    }

    void writeAccounts(ResultBuilder table) {
        closed.forEach((period, amounts) -> {
            Object[] cells = new Object[1 + amounts.length];
            Arrays.setAll(cells, k -> k == 0 ? period.name() : (Object) (amounts[k - 1] / TimeWeight.EACH.of(period)));
            table.add(cells);
        });
    }

    /** The summary's measures, by name. */
    Map<String, Double> totals() {
        double[] sums = new double[MEASURES.size()];
        for (double[] amounts : closed.values()) {
            for (int k = 0; k < sums.length; k++) {
                sums[k] += amounts[k];
            }
        }
        Map<String, Double> totals = new LinkedHashMap<>();
        MEASURES.forEach(measure -> totals.put(measure.name(), sums[totals.size()]));
        return totals;
    }
}
