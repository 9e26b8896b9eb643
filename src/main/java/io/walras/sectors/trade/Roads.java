package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.FROM;
import static io.walras.market.world.Places.TO;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Limit;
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

    private static final TableSchema CARGO = TableSchema.of(
                    Sector.TRADE,
                    "road_cargo",
                    "cargo rule",
                    "Costs, limits, tariffs and bans for one commodity on one road.")
            .keyedBy(ROAD, COMMODITY)
            .with(CARGO_COST, CARGO_CAPACITY, TAX, CLOSED)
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
            haulier.during(cargo.periods()).pays(Term.Kind.TAX, "tariff", flow, cargo.get(TAX));
            if (cargo.flag(CLOSED)) {
                flow.atMost(cargo.setBy(CLOSED, 0), cargo.periods());
            } else if (cargo.has(CARGO_CAPACITY)) {
                flow.atMost(cargo.get(CARGO_CAPACITY), cargo.periods());
            }
        }
        return flow.atMost(road.setBy(CAPACITY, Double.POSITIVE_INFINITY));
    }
}
