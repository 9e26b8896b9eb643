package io.walras.market.accounts;

import static io.walras.market.model.Results.label;

import io.walras.market.model.AgentId;
import io.walras.market.model.Economy;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.ResultSeries;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The result tables that are read from the ledger: by period, by agent, by firm and by region. */
final class WelfareAccounts {
    private static final List<Role> ROLES = List.of(Role.values());
    private static final List<Role> WITHIN =
            ROLES.stream().filter(role -> role != Role.OUTSIDE).toList();

    static final Measure WELFARE = Measure.of(
                    "welfare", Aggregation.TOTAL, "money", "Benefits less costs: the sum of the four surpluses.")
            .headline();
    private static final Measure COST = Measure.of(
                    "cost", Aggregation.TOTAL, "money", "What all that is made, moved, kept and built costs.")
            .headline();
    static final List<Measure> MEASURES = Stream.of(
                    Stream.of(WELFARE), ROLES.stream().map(Role::account), Stream.of(COST))
            .flatMap(measures -> measures)
            .toList();

    static final ResultSchema PROFITS = ResultSchema.of(
                    "profits", "What each agent gains over the whole run, weighted and discounted.")
            .keyedBy(
                    label("kind", "The kind of agent, such as consumer or supplier."),
                    label("name", "Its name, if it has one."),
                    Results.PLACE,
                    Results.COMMODITY,
                    Results.FIRM)
            .labelled(label("account", "The measure of the summary that its profit is part of."))
            .with(
                    Measure.of(
                            "revenue", Aggregation.TOTAL, "money", "Sales, benefits, subsidies and terminal values."),
                    Measure.of("spending", Aggregation.TOTAL, "money", "Purchases, costs and taxes."),
                    Measure.of("profit", Aggregation.TOTAL, "money", "The difference; for a consumer, the surplus."));

    static final ResultSchema FIRMS = ResultSchema.of("firms", "The profits of all that each firm owns, together.")
            .keyedBy(Results.FIRM)
            .with(Measure.of(
                            "profit", Aggregation.TOTAL, "money", "Revenue less running and building costs, and taxes.")
                    .titled("Firms' profit")
                    .charted(ChartSpec.of(Form.RANKING, "firm").in("Firms").titled("Profit by firm")));

    static final ResultSchema BY_PERIOD = ResultSchema.of(
                    "accounts", "The summary's accounts period by period, with no weight, probability or discount.")
            .keyedBy(Results.PERIOD)
            .with(MEASURES.stream()
                    .map(total -> Measure.of(total.name(), Aggregation.AMOUNT, "money", "As in the summary."))
                    .toArray(Measure[]::new));

    static final ResultSchema REGIONS = ResultSchema.of(
                    "regions", "Who gains: the summary's accounts by region. The rows add up to it.")
            .keyedBy(label("region", "Blank for the nodes that have none."))
            .with(Stream.concat(WITHIN.stream().map(Role::account), Stream.of(WELFARE))
                    .map(total -> Measure.of(total.name(), Aggregation.TOTAL, "money", "As in the summary."))
                    .toArray(Measure[]::new));

    static final List<ResultSchema> TABLES = List.of(PROFITS, FIRMS, BY_PERIOD, REGIONS);

    private final Ledger ledger;
    private final World world;
    private final PeriodSet once;

    WelfareAccounts(Ledger ledger, World world) {
        this.ledger = ledger;
        this.world = world;
        once = PeriodSet.of(world.timeline().periods().get(0));
    }

    /** With an empty book for each agent, to show which rows a solve will give. */
    static WelfareAccounts outline(Economy economy) {
        Ledger ledger = new Ledger();
        Stream.concat(economy.agents().stream(), Stream.of(AgentId.GOVERNMENT))
                .forEach(agent -> ledger.books.put(agent, new Ledger.Book(economy.regionsOf(agent))));
        return new WelfareAccounts(ledger, economy.world());
    }

    /** The rows of one of its tables. */
    List<ResultSeries> series(ResultSchema table) {
        return table.equals(PROFITS)
                ? profits()
                : table.equals(FIRMS) ? firms() : table.equals(REGIONS) ? regions() : byPeriod();
    }

    /** A measure of the summary. */
    Parameter total(Measure measure) {
        return weighted(MEASURES.indexOf(measure))
                .summedOver(any -> world.timeline().periods());
    }

    private List<ResultSeries> profits() {
        List<ResultSeries> rows = new ArrayList<>();
        ledger.books.forEach((agent, book) -> rows.add(ResultSeries.of(
                PROFITS,
                List.of(
                        agent.kind(),
                        agent.name(),
                        agent.place(),
                        agent.commodity(),
                        agent.firm(),
                        agent.role().account().name()),
                once,
                List.of(book.revenue, book.spending, book.profit()))));
        return rows;
    }

    private List<ResultSeries> firms() {
        Map<String, List<Parameter>> profits = new LinkedHashMap<>();
        ledger.books.forEach((agent, book) -> profits.computeIfAbsent(agent.firm(), unused -> new ArrayList<>())
                .add(book.profit()));
        profits.remove("");
        return profits.entrySet().stream()
                .map(firm ->
                        ResultSeries.of(FIRMS, List.of(firm.getKey()), once, List.of(Parameter.sum(firm.getValue()))))
                .toList();
    }

    /** The government at large is in no region: each of its takings counts where it is raised. */
    private List<ResultSeries> regions() {
        Map<String, Map<Role, List<Parameter>>> gains = new LinkedHashMap<>();
        world.places().regions().forEach(region -> gains.put(region, new EnumMap<>(Role.class)));
        BiFunction<String, Role, List<Parameter>> of =
                (region, role) -> gains.computeIfAbsent(region, unused -> new EnumMap<>(Role.class))
                        .computeIfAbsent(role, unused -> new ArrayList<>());
        ledger.treasuries.forEach(
                (region, taxes) -> of.apply(region, Role.GOVERNMENT).add(taxes));
        ledger.books.forEach((agent, book) -> {
            if (!agent.equals(AgentId.GOVERNMENT)) {
                book.regions.forEach((region, share) -> {
                    of.apply(region, agent.role()).add(book.profit().times(share));
                    of.apply(region, Role.GOVERNMENT).add(book.taxes.times(share));
                });
            }
        });
        return gains.entrySet().stream()
                .map(region -> {
                    List<Parameter> surpluses = WITHIN.stream()
                            .map(role -> Parameter.sum(region.getValue().getOrDefault(role, List.of())))
                            .toList();
                    return ResultSeries.of(
                            REGIONS,
                            List.of(region.getKey()),
                            once,
                            Stream.concat(surpluses.stream(), Stream.of(Parameter.sum(surpluses)))
                                    .toList());
                })
                .toList();
    }

    private List<ResultSeries> byPeriod() {
        return List.of(ResultSeries.of(
                BY_PERIOD,
                List.of(),
                world.timeline().periods(),
                IntStream.range(0, MEASURES.size())
                        .mapToObj(k -> weighted(k).over(TimeWeight.EACH.factor()))
                        .toList()));
    }

    /** By its place among the measures. */
    private Parameter weighted(int measure) {
        return Parameter.choosing(period -> {
            Ledger.Page page = Objects.requireNonNull(ledger.pages.get(period.position()));
            return measure == 0
                    ? page.benefit.minus(page.cost).minus(page.of(Role.OUTSIDE))
                    : measure <= ROLES.size() ? page.of(ROLES.get(measure - 1)) : page.cost;
        });
    }
}
