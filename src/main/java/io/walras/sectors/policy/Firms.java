package io.walras.sectors.policy;

import static io.walras.market.world.Places.NODE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Trade;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.World;
import io.walras.sectors.common.Kinds;
import io.walras.sectors.trade.Consumers;
import io.walras.sectors.trade.DemandCurve;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Cournot firms. One that sells s at a node knows that one more MW lowers the price there by the slope of demand, so it
 * acts as if it bore a cost of ½ slope × s², and its marginal revenue is price − slope × s.
 */
public final class Firms implements AgentType {
    /** A table of what firms own, and the column of the table of firms that makes those strategic. */
    public record Assets(TableSchema table, Column strategic) {}

    /** How a table of assets names their owner. */
    public static final Column FIRM = Column.text("firm", "Its owner.");

    private static final Setting MARKET_POWER = Setting.of(
            Sector.POWER,
            Column.toggle("MarketPower", true, "Firms hold back what they mark as strategic, to raise the price."),
            "firms");

    private static final Column NAME = Column.text("firm", "A firm that a plant or reservoir names.");
    private static final Measure STRATEGIC_OUTPUT =
            Measure.of("output", Aggregation.RATE, "MW", "Its strategic output there.");
    private static final Measure MARKUP = Measure.of(
                    "markup", Aggregation.PRICE, "money/MWh", "The price less its marginal revenue.")
            .titled("Mark-up")
            .charted(ChartSpec.of(Form.LINES, "firm")
                    .weightedBy(STRATEGIC_OUTPUT)
                    .in("Firms"));
    private static final ResultSchema MARKUPS = ResultSchema.of(
                    "markups", "How far Cournot firms hold prices above their marginal cost.")
            .keyedBy(Results.PERIOD, Results.FIRM, Results.NODE)
            .with(STRATEGIC_OUTPUT, MARKUP);

    private final List<Assets> owned;
    private final TableSchema table;

    public Firms(Assets... owned) {
        this.owned = List.of(owned);
        table = TableSchema.of(Sector.POWER, "firms", "firm", "Firms' conduct. One with no row takes prices as given.")
                .keyedBy(NAME)
                .with(Stream.of(owned).map(Assets::strategic).toArray(Column[]::new))
                .overTime()
                .onlyWith(Kinds.POWER_SWITCH.isOn());
    }

    public static Assets assets(TableSchema table, String column, String help) {
        return new Assets(table, Column.flag(column, help).orElse("no").onlyWith(MARKET_POWER.isOn()));
    }

    @Override
    public List<TableSchema> tables() {
        return List.of(table);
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
        tables.forEach(assets -> assets.warnOfLookalikes(FIRM, problems));
        Set<String> owners = tables.stream()
                .flatMap(assets -> assets.samples())
                .map(asset -> asset.text(FIRM))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (tables.stream().allMatch(Table::isWhole)) {
            world.table(table).entities().stream()
                    .filter(firm -> !owners.contains(firm.key().get(0)))
                    .forEach(firm -> problems.error(
                            firm.origin(),
                            "No plant or reservoir names the firm "
                                    + Names.quote(firm.key().get(0)) + ". "
                                    + Names.suggest(firm.key().get(0), owners, "Give it one, or remove this row.")));
        }
        if (world.table(Consumers.TABLE).isWhole()) {
            owned.forEach(assets -> world.rows(assets.table())
                    .forEach(asset -> requireSlopes(world, asset, assets.strategic(), problems)));
        }
    }

    private void requireSlopes(World world, InputRow asset, Column strategic, Problems problems) {
        for (InputRow firm : world.find(table, asset.text(FIRM))) {
            PeriodSet flat = firm.flag(strategic) ? firm.periods().and(asset.periods()) : PeriodSet.EMPTY;
            for (DemandCurve curve : curves(world, asset.text(NODE))) {
                flat = flat.without(curve.periods().and(flat).where(curve.slope(), slope -> slope != 0));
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

    private static List<DemandCurve> curves(World world, String node) {
        return world.commodities()
                .of(Kinds.ELECTRICITY)
                .map(power -> Consumers.curves(world, node, power.name()))
                .orElse(List.of());
    }

    @Override
    public void enter(Economy economy) {
        for (InputRow firm : economy.rows(table)) {
            Commodity power = Kinds.the(Kinds.ELECTRICITY, economy);
            List<String> kinds = owned.stream()
                    .filter(assets -> firm.flag(assets.strategic()))
                    .map(assets -> assets.table().noun())
                    .toList();
            for (String node : kinds.isEmpty()
                    ? Set.<String>of()
                    : economy.world().places().nodes()) {
                List<Trade> sales = economy.markets().trades(node, power).stream()
                        .filter(trade -> trade.agent().id().firm().equals(firm.text(NAME))
                                && kinds.contains(trade.agent().id().kind()))
                        .toList();
                PeriodSet selling = sales.stream()
                        .map(sale -> sale.agent().periods())
                        .reduce(PeriodSet.EMPTY, PeriodSet::or)
                        .and(firm.periods());
                Agent player = economy.agent(AgentId.local(Role.PRODUCER, "firm " + firm.text(NAME), node, ""), selling)
                        .dealingIn(power);
                if (!selling.isEmpty()) {
                    curves(economy.world(), node)
                            .forEach(curve ->
                                    holdBack(player.during(curve.periods()), firm.text(NAME), sales, curve.slope()));
                }
            }
        }
    }

    private static void holdBack(Agent player, String firm, List<Trade> sales, Parameter slope) {
        Variable total = player.decides("strategic output").ofEitherSign();
        player.pays(Term.Kind.PERCEIVED, "mark-up", total, Parameter.ZERO).withSlope(slope);
        player.keeps(
                        "mark-up",
                        total.minus(Expression.sum(
                                sales.stream().map(Trade::expression).toList())))
                .equalTo(Parameter.ZERO);
        player.reports(MARKUPS, firm, player.id().place())
                .with(STRATEGIC_OUTPUT, total)
                .with(MARKUP, total.times(slope));
    }
}
