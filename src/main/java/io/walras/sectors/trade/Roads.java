package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.FROM;
import static io.walras.market.world.Places.TO;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Limit;
import io.walras.market.model.Market;
import io.walras.market.model.PriceName;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Places;
import io.walras.market.world.World;
import io.walras.sectors.common.Building;
import io.walras.sectors.common.BuildingChecks;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Kinds;
import io.walras.sectors.common.Link;
import io.walras.sectors.common.Sales;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;
import java.util.stream.Stream;

/** Hauliers buy at one end of a road and sell at the other, until the price gap is the cost or the road is full. */
public final class Roads implements AgentType {
    private static final Setting FOOD_DISTR_CAP = Setting.of(
            Sector.TRADE,
            Column.toggle("FoodDistrCap", false, "Each food's own capacity on a road binds, beside the road's total."),
            "road_cargo");

    private static final Column NAME = Column.text("road", "The road's name.");
    private static final Column COST = Column.number(
                    "cost", Range.NOT_NEGATIVE, "money/unit", "The cost of carrying a unit.")
            .orElse(0);
    private static final Column CAPACITY =
            Column.number("capacity", Range.LIMIT, "unit", "The most it carries in a period, all cargo together.");
    private static final Column BOTH_WAYS = Column.flag(
                    "both_ways", "Whether it runs back too, with the full capacity each way.")
            .orElse("no");

    private static final TableSchema ROADS = TableSchema.of(
                    Sector.TRADE, "roads", "road", "Links that carry everything but water and electricity.")
            .keyedBy(NAME)
            .with(FROM, TO, COST, CAPACITY, BOTH_WAYS)
            .and(Building.columns("unit", "money/unit"))
            .overTime();

    private static final Column ROAD = Column.reference("road", "The road.", "roads");
    private static final Column CARGO_COST =
            Column.number("cost", Range.NOT_NEGATIVE, "money/unit", "The cost for this cargo. Blank: the road's.");
    private static final Column CARGO_CAPACITY = Column.number(
                    "capacity", Range.LIMIT, "unit", "The most of this cargo.")
            .onlyWith(FOOD_DISTR_CAP.isOn());
    private static final Column TAX = Column.number("tax", Range.ANY, "money/unit", "A toll or tariff on each unit.")
            .orElse(0);
    private static final Column CLOSED = Column.flag("closed", "Whether this cargo is banned, as by an export ban.")
            .orElse("no");

    private static final Column TAX_RATE = Column.number(
                    "tax_rate",
                    Sales.RATE,
                    "",
                    "A tariff as a share of the price where the cargo leaves plus its cost.")
            .orElse(0);
    private static final Column TAX_TO = Column.choice(
            "tax_to",
            "Whose region gets these taxes: where the cargo arrives, or where it leaves.",
            "destination",
            "origin");
    private static final TableSchema CARGO = TableSchema.of(
                    Sector.TRADE,
                    "road_cargo",
                    "cargo rule",
                    "Costs, limits, tariffs and bans for one commodity on one road.")
            .keyedBy(ROAD, COMMODITY)
            .with(CARGO_COST, CARGO_CAPACITY, TAX, CLOSED, TAX_RATE, TAX_TO)
            .overTime();

    @Override
    public List<TableSchema> tables() {
        return List.of(ROADS, CARGO);
    }

    @Override
    public List<Setting> settings() {
        return List.of(FOOD_DISTR_CAP);
    }

    @Override
    public void check(World world, Problems problems) {
        world.table(ROADS).samples().forEach(road -> Places.checkEnds(road, problems));
        BuildingChecks.check(world, ROADS, CAPACITY, problems);
        world.table(CARGO)
                .samples()
                .filter(cargo -> world.commodities()
                        .named(cargo.text(COMMODITY))
                        .filter(commodity -> !goesByRoad(commodity))
                        .isPresent())
                .forEach(
                        cargo -> problems.error(
                                cargo.cell(COMMODITY),
                                Names.quote(cargo.text(COMMODITY))
                                        + " does not go by road. Use lines for electricity, pipes for water, and a process for a pipeline."));
    }

    @Override
    public long extraSize(World world) {
        return world.table(ROADS).entities().size()
                * world.commodities().all().stream().filter(Roads::goesByRoad).count();
    }

    private static boolean goesByRoad(Commodity commodity) {
        return !commodity.is(Kinds.WATER) && !commodity.kind().isRate();
    }

    @Override
    public void enter(Economy economy) {
        List<Commodity> goods = economy.world().commodities().all().stream()
                .filter(Roads::goesByRoad)
                .toList();
        for (InputRow road : economy.rows(ROADS)) {
            Agent haulier = economy.agent(Role.MERCHANT, road);
            Capacity capacity = new Capacity(haulier, road, CAPACITY);
            List<List<Link.Way>> lanes = Stream.of(false, true)
                    .filter(back -> !back || road.flag(BOTH_WAYS))
                    .map(back -> lane(haulier, capacity, goods, back))
                    .toList();
            for (int good = 0; good < goods.size(); good++) {
                int cargo = good;
                Link.report(
                        road,
                        goods.get(good).name(),
                        lanes.stream().map(lane -> lane.get(cargo)).toList());
            }
        }
    }

    /** One direction of a road: Σ flows ≤ capacity */
    private static List<Link.Way> lane(Agent haulier, Capacity capacity, List<Commodity> goods, boolean back) {
        List<Variable> flows = goods.stream()
                .map(good -> carry(haulier, capacity.row(), good, back))
                .toList();
        Limit room = capacity.within(haulier, "road capacity", Expression.sum(List.copyOf(flows)), Parameter.ONE);
        return flows.stream().map(flow -> new Link.Way(flow, 1, capacity, room)).toList();
    }

    private static Variable carry(Agent haulier, InputRow road, Commodity good, boolean back) {
        Variable flow = Link.carry(haulier, road, good, back, Parameter.ZERO);
        List<InputRow> rules = haulier.economy().find(CARGO, road.text(NAME), good.name());
        Parameter cost = road.get(COST);
        for (InputRow cargo : rules) {
            cost = cargo.has(CARGO_COST) ? cargo.get(CARGO_COST).during(cargo.periods(), cost) : cost;
        }
        haulier.bears("transport", flow, cost);
        for (InputRow cargo : rules) {
            tax(flow, road, cargo, back, cost);
            if (cargo.flag(CLOSED)) {
                flow.atMost(cargo.setBy(CLOSED, 0), cargo.periods());
            } else if (cargo.has(CARGO_CAPACITY)) {
                flow.atMost(cargo.get(CARGO_CAPACITY), cargo.periods());
            }
        }
        return flow.atMost(road.setBy(CAPACITY, Double.POSITIVE_INFINITY));
    }

    /** A unit pays tax + tax_rate × (the price where it leaves + its cost). */
    private static void tax(Variable flow, InputRow road, InputRow cargo, boolean back, Parameter cost) {
        Agent haulier = flow.agent().during(cargo.periods());
        Economy economy = haulier.economy();
        String origin = road.text(back ? TO : FROM);
        String collector = cargo.text(TAX_TO).equals("origin") ? origin : road.text(back ? FROM : TO);
        Parameter tariff = cargo.get(TAX);
        if (cargo.entity().everHas(TAX_RATE)) {
            Market leaving = economy.markets()
                    .find(PriceName.WHOLESALE, origin, cargo.text(COMMODITY))
                    .orElseThrow();
            Parameter rate = cargo.get(TAX_RATE);
            tariff = tariff.plus(rate.times(cost)).plus(Sales.byValue(haulier, rate, leaving::dual));
        }
        haulier.pays(Term.Kind.TAX, "tariff", flow, tariff)
                .collectedIn(economy.world().places().regionOf(collector));
    }
}
