package io.walras.sectors.policy;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.NODE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.NodalMarket;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Trade;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.World;
import io.walras.sectors.common.Kinds;
import io.walras.sectors.common.Sales;
import io.walras.sectors.trade.Consumers;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.Table;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Cournot firms. One that sells s at a node knows that one more unit lowers the price there by the slope of demand. So its
 * marginal revenue is price − conduct × slope × (s − contract), as if it bore a cost of ½ conduct × slope × (s − contract)².
 */
public final class Firms implements AgentType {
    /**
     * A table of what firms own.
     *
     * @param strategic the column of the table of firms that makes those strategic
     * @param needsSlope whether it is an error if their node has no sloped demand for electricity
     */
    public record Assets(TableSchema table, Column strategic, boolean needsSlope) {}

    private static final Setting MARKET_POWER = Setting.of(
            Sector.POLICY,
            Column.toggle("MarketPower", true, "Firms hold back what they mark as strategic, to raise the price."),
            "firms");

    private static final Column NAME =
            Column.text("firm", "A firm that a plant, reservoir, supplier or process names.");
    private static final Column STRATEGIC_SUPPLY =
            strategic("strategic_supply", "Whether it does with its suppliers, and with what its processes make.");
    private static final Column CONDUCT = Column.number(
                    "conduct",
                    Range.NOT_NEGATIVE.likelyPercentFrom(10),
                    "",
                    "How much of its effect on the price it heeds: 0 takes prices as given, and 1 is Cournot.")
            .orElse(1);

    private static final Column SELLER = Column.reference("firm", "The firm.", "firms");
    private static final Column SOLD_AHEAD = Column.number(
                    "quantity",
                    Range.ANY,
                    "unit",
                    "What is sold ahead at the expected price, and so gains nothing from a mark-up.")
            .mandatory();
    private static final TableSchema CONTRACTS = TableSchema.of(
                    Sector.POLICY, "contracts", "contract", "What Cournot firms have sold ahead.")
            .keyedBy(SELLER, NODE, COMMODITY)
            .with(SOLD_AHEAD)
            .overTime();

    private static final Measure STRATEGIC_OUTPUT =
            Measure.of("output", Aggregation.AMOUNT, "unit", "Its strategic output there.");
    private static final Measure MARKUP = Measure.of(
                    "markup", Aggregation.PRICE, "money/unit", "The price less its marginal revenue.")
            .titled("Mark-up")
            .charted(ChartSpec.of(Form.LINES, "firm")
                    .weightedBy(STRATEGIC_OUTPUT)
                    .in("Firms")
                    .titled("Mark-up on {commodity}"));
    public static final ResultSchema MARKUPS = ResultSchema.of(
                    "markups", "How far Cournot firms hold prices above their marginal cost, for each commodity.")
            .keyedBy(Results.PERIOD, Results.FIRM, Results.NODE)
            .with(STRATEGIC_OUTPUT, MARKUP)
            .followedBy(Results.COMMODITY);

    private final List<Assets> owned;
    private final TableSchema table;

    public Firms(Assets... owned) {
        this.owned = List.of(owned);
        table = TableSchema.of(Sector.POLICY, "firms", "firm", "Firms' conduct. One with no row takes prices as given.")
                .keyedBy(NAME)
                .with(Stream.concat(Stream.of(owned).map(Assets::strategic).distinct(), Stream.of(CONDUCT))
                        .toArray(Column[]::new))
                .overTime();
    }

    /** Generators, with a column of their own. */
    public static Assets assets(TableSchema table, String column, String help) {
        return new Assets(table, strategic(column, help), true);
    }

    /** Producers of any commodity. */
    public static Assets supply(TableSchema table) {
        return new Assets(table, STRATEGIC_SUPPLY, false);
    }

    private static Column strategic(String name, String help) {
        return Column.flag(name, help).orElse("no").onlyWith(MARKET_POWER.isOn());
    }

    @Override
    public List<TableSchema> tables() {
        return List.of(table, CONTRACTS);
    }

    @Override
    public List<Setting> settings() {
        return List.of(MARKET_POWER);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(MARKUPS);
    }

    @Override
    public void check(World world, Problems problems) {
        if (world.table(table).entities().isEmpty()) {
            return;
        }
        List<Table> tables =
                owned.stream().map(assets -> world.table(assets.table())).toList();
        tables.forEach(assets -> assets.warnOfLookalikes(Sales.FIRM, problems));
        Set<String> owners = tables.stream()
                .flatMap(assets -> assets.samples())
                .map(asset -> asset.text(Sales.FIRM))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (tables.stream()
                .allMatch(assets -> assets.isWhole()
                        && world.settings().holds(assets.schema().condition()))) {
            world.table(table).entities().stream()
                    .filter(firm -> !owners.contains(firm.key().get(0)))
                    .forEach(firm -> problems.error(
                            firm.origin(),
                            "No plant, reservoir, supplier or process names the firm "
                                    + Names.quote(firm.key().get(0)) + ". "
                                    + Names.suggest(firm.key().get(0), owners, "Give it one, or remove this row.")));
        }
        if (world.table(Consumers.TABLE).isWhole()) {
            owned.stream()
                    .filter(Assets::needsSlope)
                    .forEach(assets -> world.rows(assets.table())
                            .forEach(asset -> requireSlopes(world, asset, assets.strategic(), problems)));
        }
    }

    private void requireSlopes(World world, InputRow asset, Column strategic, Problems problems) {
        for (InputRow firm : world.find(table, asset.text(Sales.FIRM))) {
            PeriodSet flat = firm.flag(strategic) ? firm.periods().and(asset.periods()) : PeriodSet.EMPTY;
            for (Commodity power :
                    world.commodities().of(Kinds.ELECTRICITY).stream().toList()) {
                flat = flat.without(Consumers.slopedAt(world, asset.text(NODE), power.name()));
            }
            if (!flat.isEmpty()) {
                problems.error(
                        firm.during(flat).cell(strategic),
                        Names.quote(firm.text(NAME)) + " cannot play Cournot at " + Names.quote(asset.text(NODE))
                                + ", which has no sloped demand for electricity in "
                                + flat.get(0).name() + ". Give it one, or enter no here.");
            }
        }
    }

    @Override
    public void enter(Economy economy) {
        for (InputRow firm : economy.rows(table)) {
            List<String> kinds = owned.stream()
                    .filter(assets -> firm.flag(assets.strategic()))
                    .map(assets -> assets.table().noun())
                    .toList();
            if (!kinds.isEmpty()) {
                List<Agent> players = economy.markets().atNodes().stream()
                        .flatMap(market -> play(economy, firm, kinds, market).stream())
                        .toList();
                economy.inspects(problems -> warnOfNoEffect(economy, firm, players, problems));
            }
        }
    }

    /** The firm as a player in one market, if what it owns of these kinds sells there. */
    private static Optional<Agent> play(Economy economy, InputRow firm, List<String> kinds, NodalMarket market) {
        List<Trade> sales = economy.markets().trades(market.node(), market.commodity()).stream()
                .filter(trade -> trade.agent().id().firm().equals(firm.text(NAME))
                        && kinds.contains(trade.agent().id().kind())
                        && isOutput(trade))
                .toList();
        PeriodSet selling = sales.stream()
                .map(sale -> sale.agent().periods())
                .reduce(PeriodSet.EMPTY, PeriodSet::or)
                .and(firm.periods());
        if (selling.isEmpty()) {
            return Optional.empty();
        }
        Agent player = economy.agent(
                        AgentId.local(Role.PRODUCER, "firm " + firm.text(NAME), market.node(), ""), selling)
                .dealingIn(market.commodity());
        holdBack(player, firm, sales, response(player));
        economy.inspects(problems -> {
            if (Monopoly.holds(economy, market, sales)) {
                Monopoly.refuseIfInelastic(
                        player, firm.text(NAME), firm.get(CONDUCT), contract(player, firm), problems);
            }
        });
        return Optional.of(player);
    }

    /** How much less is bought in its market at a price that is higher by 1. */
    private static Parameter response(Agent player) {
        Economy economy = player.economy();
        return economy.markets()
                .at(
                        player.id().place(),
                        economy.world()
                                .commodities()
                                .named(player.id().commodity())
                                .orElseThrow())
                .response();
    }

    private static void warnOfNoEffect(Economy economy, InputRow firm, List<Agent> players, Problems problems) {
        String name = Names.quote(firm.text(NAME));
        if (!players.isEmpty()
                && players.stream()
                        .allMatch(player -> player.periods()
                                .where(response(player), size -> size > 0)
                                .isEmpty())) {
            problems.warning(
                    firm.cell(NAME),
                    name + " takes prices as given, as no node where it sells has a sloped demand of its own."
                            + " Roads and zones lend it none. Put it and the demand at one node.");
        }
        for (InputRow contract : economy.rows(CONTRACTS)) {
            if (contract.text(SELLER).equals(firm.text(NAME))
                    && !contract.periods().and(firm.periods()).isEmpty()
                    && players.stream()
                            .noneMatch(player -> player.id().place().equals(contract.text(NODE))
                                    && player.id().commodity().equals(contract.text(COMMODITY)))) {
                problems.warning(
                        contract.cell(SOLD_AHEAD),
                        "This contract has no effect, as " + name + " has no strategic sales of "
                                + contract.text(COMMODITY) + " at " + Names.quote(contract.text(NODE))
                                + ". Check its node and commodity.");
            }
        }
    }

    /** A reservoir's output is net of its pumping, but a process's is not net of its inputs. */
    private static boolean isOutput(Trade trade) {
        return trade.use() == Use.TRANSPORT
                ? trade.brings(trade.agent().periods().get(0))
                : trade.use() != Use.CONSUMPTION;
    }

    private static void holdBack(Agent player, InputRow firm, List<Trade> sales, Parameter response) {
        Parameter slope = firm.get(CONDUCT)
                .over(response)
                .during(player.periods().where(response, size -> size > 0), Parameter.ZERO);
        Parameter contract = contract(player, firm);
        Variable open = player.decides("strategic output").ofEitherSign();
        player.pays(Term.Kind.PERCEIVED, "mark-up", open, Parameter.ZERO).withSlope(slope);
        player.keeps(
                        "mark-up",
                        open.minus(Expression.sum(
                                sales.stream().map(Trade::expression).toList())))
                .equalTo(contract.negated());
        player.reports(
                        MARKUPS,
                        firm.text(NAME),
                        player.id().place(),
                        player.id().commodity())
                .with(STRATEGIC_OUTPUT, answer -> open.in(answer).plus(contract))
                .with(MARKUP, open.times(slope));
    }

    private static Parameter contract(Agent player, InputRow firm) {
        return Parameter.sum(
                player
                        .economy()
                        .find(
                                CONTRACTS,
                                firm.text(NAME),
                                player.id().place(),
                                player.id().commodity())
                        .stream()
                        .map(row -> row.get(SOLD_AHEAD).during(row.periods(), Parameter.ZERO))
                        .toList());
    }
}
