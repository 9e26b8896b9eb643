package io.walras.sectors.power;

import static io.walras.market.Places.NODE;
import static io.walras.sectors.power.Power.FIRM;
import static io.walras.sectors.power.Power.MW;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Limit;
import io.walras.market.Payment;
import io.walras.market.Period;
import io.walras.market.Results;
import io.walras.market.Role;
import io.walras.market.Term;
import io.walras.market.World;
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
import io.walras.tables.TableSchema;
import io.walras.tables.Values;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Cournot firms. One that sells s at a node knows that one more MW lowers the price there by the slope of demand, so it
 * acts as if it bore a cost of ½ slope × s², and its marginal revenue is price − slope × s.
 */
public final class Firms implements Agent {
    private static final Setting MARKET_POWER = Setting.of(
            Sector.POWER,
            Column.toggle("MarketPower", true, "Firms hold back what they mark as strategic, to raise the price."),
            "firms");

    private static final Column NAME = Column.text("firm", "A firm that a plant or reservoir names.");
    private static final Column PLANTS = Column.flag("strategic_plants", "Whether it plays Cournot with its plants.")
            .orElse("no")
            .onlyWith(MARKET_POWER.isOn());
    private static final Column RESERVOIRS = Column.flag("strategic_reservoirs", "Whether it does with its reservoirs.")
            .orElse("no")
            .onlyWith(MARKET_POWER.isOn());

    private static final TableSchema TABLE = Power.table(
                    "firms", "firm", "Firms' conduct. One with no row takes prices as given.")
            .keyedBy(NAME)
            .with(PLANTS, RESERVOIRS);

    private static final Measure STRATEGIC_OUTPUT =
            Measure.of("output", Aggregation.RATE, MW, "Its strategic output there.");
    private static final Measure MARKUP = Measure.of(
                    "markup", Aggregation.PRICE, Power.PER_MWH, "The price less its marginal revenue.")
            .titled("Mark-up")
            .charted(ChartSpec.of(Form.LINES, "firm")
                    .weightedBy(STRATEGIC_OUTPUT)
                    .in("Firms"));
    private static final ResultSchema MARKUPS = ResultSchema.of(
                    "markups", "How far Cournot firms hold prices above their marginal cost.")
            .keyedBy(Results.PERIOD, Results.FIRM, Results.NODE)
            .with(STRATEGIC_OUTPUT, MARKUP);

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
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
        if (world.table(TABLE).things().isEmpty()) {
            return;
        }
        Stream.of(Plants.TABLE, Reservoirs.TABLE)
                .forEach(assets -> world.table(assets).warnOfLookalikes(FIRM, problems));
        Set<String> owners = Stream.of(Plants.TABLE, Reservoirs.TABLE)
                .flatMap(assets -> world.table(assets).samples())
                .map(asset -> asset.text(FIRM))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (world.table(Plants.TABLE).isWhole() && world.table(Reservoirs.TABLE).isWhole()) {
            world.table(TABLE).things().stream()
                    .filter(firm -> !owners.contains(firm.key().get(0)))
                    .forEach(firm -> problems.error(
                            firm.origin(),
                            "No plant or reservoir names the firm "
                                    + Names.quote(firm.key().get(0)) + ". "
                                    + Names.suggest(firm.key().get(0), owners, "Give it one, or remove this row.")));
        }
        if (world.table(Consumers.TABLE).isWhole()) {
            world.timeline().periods().forEach(period -> {
                requireSlopes(world, period, Plants.TABLE, PLANTS, problems);
                requireSlopes(world, period, Reservoirs.TABLE, RESERVOIRS, problems);
            });
        }
    }

    private static void requireSlopes(
            World world, Period period, TableSchema assets, Column strategic, Problems problems) {
        for (Values asset : world.rows(assets, period)) {
            world.find(TABLE, period, asset.text(FIRM))
                    .filter(firm -> firm.flag(strategic) && slope(world, period, asset.text(NODE)) == 0)
                    .ifPresent(firm -> problems.error(
                            firm.cell(strategic),
                            Names.quote(firm.text(NAME)) + " cannot play Cournot at " + Names.quote(asset.text(NODE))
                                    + ", which has no sloped demand for electricity in " + period.name()
                                    + ". Give it one, or enter no here."));
        }
    }

    private static double slope(World world, Period period, String node) {
        return world.commodities()
                .of(Commodity.Kind.ELECTRICITY)
                .flatMap(power -> Consumers.curve(world, period, node, power.name()))
                .map(DemandCurve::slope)
                .orElse(0.0);
    }

    @Override
    public void enter(Economy economy, Period period) {
        for (Values firm : economy.world().rows(TABLE, period)) {
            for (String node : economy.world().places().nodes()) {
                List<Term> strategic = economy.markets().trades(node, Power.electricity(economy), period).stream()
                        .filter(trade -> trade.actor().firm().equals(firm.text(NAME)))
                        .filter(trade -> firm.flag(trade.actor().kind().equals(Plants.KIND) ? PLANTS : RESERVOIRS))
                        .toList();
                if (!strategic.isEmpty()) {
                    holdBack(economy, period, firm, node, strategic);
                }
            }
        }
    }

    private static void holdBack(Economy economy, Period period, Values firm, String node, List<Term> sales) {
        Actor player = Actor.local(
                Role.PRODUCER,
                "firm " + firm.text(NAME),
                node,
                Power.electricity(economy).name());
        double slope = slope(economy.world(), period, node);
        Decision total =
                economy.decide(player, "strategic output", MW, period.hourly()).ofEitherSign();
        total.pays(Payment.Kind.PERCEIVED, "mark-up", 0, firm.cell(NAME)).withSlope(slope);
        Limit sum = economy.limit(player, "mark-up", MW, period.hourly())
                .plus(total)
                .equalTo(0);
        sales.forEach(sale -> sum.minus(sale.coefficient(), sale.decision()));
        economy.report(
                period,
                (equilibrium, report) -> report.add(
                        MARKUPS,
                        period.name(),
                        firm.text(NAME),
                        node,
                        equilibrium.value(total),
                        slope * equilibrium.value(total)));
    }
}
