package io.walras.sectors.food;

import static io.walras.market.world.Places.PLACE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Market;
import io.walras.market.model.PriceName;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Places;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.sectors.common.Inputs;
import io.walras.sectors.common.Kinds;
import io.walras.sectors.common.Link;
import io.walras.sectors.common.Lookahead;
import io.walras.sectors.common.Stock;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;

/** Herders keep cattle for milk, slaughter some for beef and leather, and trade them along routes. */
public final class Herds implements AgentType {
    private static final Setting SWITCH = Setting.of(
            Sector.FOOD, Column.toggle("Livestock", true, "Off leaves out the herds and their routes."), "herds");

    private static final String CATTLE = "cattle";
    private static final String HEAD = "head";
    private static final String SLAUGHTER = "slaughter";

    private static final Column INITIAL = Column.number(
                    "initial", Range.NOT_NEGATIVE, HEAD, "The herd before the first period.")
            .mandatory();
    private static final Column MINIMUM = Column.number("minimum", Range.NOT_NEGATIVE, HEAD, "The least that is kept.")
            .orElse(0);
    private static final Column BIRTH_RATE = Column.number(
                    "birth_rate", Range.NOT_NEGATIVE.likelyPercentFrom(2), "", "Births for each head in a period.")
            .orElse(0);
    private static final Column DEATH_RATE = Column.number(
                    "death_rate", Range.SHARE, "", "The share that dies in a period.")
            .orElse(0);
    private static final Column MIN_SLAUGHTER = Column.number(
                    "min_slaughter", Range.SHARE, "", "The least share that is slaughtered.")
            .orElse(0);
    private static final Column COST = Column.number(
                    "cost", Range.ANY, "money/head", "The cost of keeping a head for a period.")
            .orElse(0);
    private static final Column MILK_YIELD = Column.number(
                    "milk_yield", Range.NOT_NEGATIVE, "unit/head", "Milk from each head kept.")
            .orElse(0);
    private static final Column BEEF_YIELD = Column.number(
                    "beef_yield", Range.NOT_NEGATIVE, "unit/head", "Beef from each head slaughtered.")
            .orElse(0);
    private static final Column LEATHER_YIELD = Column.number(
                    "leather_yield", Range.NOT_NEGATIVE, "hides/head", "Leather from each head slaughtered.")
            .orElse(0);
    private static final Column LEATHER_PRICE = Column.number(
                    "leather_price", Range.ANY, "money/hide", "The fixed price of leather.")
            .orElse(0);
    private static final Column TERMINAL_VALUE = Column.number(
                    "terminal_value", Range.ANY, "money/head", "The worth of a head left at the end.")
            .orElse(0);

    private static final TableSchema HERDS = TableSchema.of(
                    Sector.FOOD, "herds", "herd", "Cattle, which give milk, beef and leather.")
            .keyedBy(PLACE)
            .with(
                    INITIAL,
                    MINIMUM,
                    BIRTH_RATE,
                    DEATH_RATE,
                    MIN_SLAUGHTER,
                    COST,
                    MILK_YIELD,
                    BEEF_YIELD,
                    LEATHER_YIELD,
                    LEATHER_PRICE,
                    TERMINAL_VALUE)
            .overTime()
            .onlyWith(SWITCH.isOn());

    private static final Column FROM = Column.reference("from", "The place that sells.", "nodes", "zones");
    private static final Column TO = Column.reference("to", "The place that buys.", "nodes", "zones");
    private static final Column ROUTE_COST = Column.number(
                    "cost", Range.NOT_NEGATIVE, "money/head", "The cost of moving a head.")
            .orElse(0);

    private static final TableSchema ROUTES = TableSchema.of(
                    Sector.FOOD, "cattle_routes", "cattle route", "Where cattle can be moved, one way.")
            .keyedBy(FROM, TO)
            .with(ROUTE_COST)
            .overTime()
            .onlyWith(SWITCH.isOn());

    private static final Measure KEPT = Measure.of("herd", Aggregation.LEVEL, HEAD, "The cattle kept.")
            .linear()
            .titled("Herds")
            .charted(ChartSpec.of(Form.STACK, "place").in("Farms"));
    private static final Measure SLAUGHTERED = Measure.of(SLAUGHTER, Aggregation.AMOUNT, HEAD, "Those slaughtered.")
            .linear()
            .charted(ChartSpec.of(Form.STACK, "place").in("Farms"));
    private static final Measure CATTLE_PRICE = Measure.of(
                    "price", Aggregation.PRICE, "money/head", "The price of cattle.")
            .explainedAs("cattle price");
    private static final ResultSchema RESULTS = ResultSchema.of("herds", "Herds and slaughter.")
            .keyedBy(Results.PERIOD, Results.PLACE)
            .with(KEPT, SLAUGHTERED, CATTLE_PRICE);

    @Override
    public List<TableSchema> tables() {
        return List.of(HERDS, ROUTES);
    }

    @Override
    public List<Setting> settings() {
        return List.of(SWITCH);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(RESULTS);
    }

    @Override
    public void check(World world, Problems problems) {
        world.requireInEveryPeriod(HERDS, problems);
        World.requireWeightOne(world.rows(HERDS), problems);
        Stock.warnOfEmptying(world, HERDS, TERMINAL_VALUE, problems);
        world.table(ROUTES).samples().forEach(route -> Places.checkEnds(route, problems));
        warnIfUnsold(world, MILK_YIELD, Kinds.MILK, problems);
        warnIfUnsold(world, BEEF_YIELD, Kinds.BEEF, problems);
    }

    private static void warnIfUnsold(World world, Column yield, Commodity.Kind kind, Problems problems) {
        world.table(HERDS)
                .samples(yield)
                .filter(row -> row.number(yield) > 0 && world.commodities().lacks(kind))
                .forEach(row -> problems.warning(
                        row.cell(yield),
                        "No commodity is of kind " + kind.word() + ", so this is not sold. Add one, or set its kind."));
    }

    @Override
    public void enter(Economy economy) {
        economy.rows(HERDS).forEach(row -> keep(economy, row));
        economy.rows(ROUTES).forEach(route -> drive(economy, route));
    }

    /** B ≤ (1 + birth_rate − death_rate) × previous B − previous S + bought − sold; min_slaughter × B ≤ S ≤ B */
    private static void keep(Economy economy, InputRow row) {
        String place = row.text(PLACE);
        Agent herder = economy.agent(AgentId.local(Role.PRODUCER, "herd", place, ""), row.periods())
                .counting(HEAD, TimeWeight.EACH);
        Variable herd = herder.decides("herd").from(row.get(MINIMUM));
        Variable slaughter = herder.decides(SLAUGHTER);
        Parameter growth = Parameter.ONE.plus(row.get(BIRTH_RATE)).minus(row.get(DEATH_RATE));
        Parameter leastShare = row.get(MIN_SLAUGHTER);
        herder.keeps("no more to slaughter", slaughter.minus(herd)).atMost(Parameter.ZERO);
        herder.during(row.where(MIN_SLAUGHTER, share -> share > 0))
                .keeps("least slaughter", slaughter.minus(herd.times(leastShare)))
                .atLeast(Parameter.ZERO)
                .ruledBy(leastShare);
        Market cattle = market(economy, place);
        herder.buys(herd.plus(slaughter.previous()), cattle, Use.CONSUMPTION)
                .sells(herd.previous(row.get(INITIAL)).times(growth), cattle, Use.PRODUCTION);
        herder.bears("keeping cost", herd, row.get(COST));
        sell(herd, Kinds.MILK, row.get(MILK_YIELD));
        sell(slaughter, Kinds.BEEF, row.get(BEEF_YIELD));
        herder.pays(
                Term.Kind.BENEFIT, "leather", slaughter, row.get(LEATHER_PRICE).times(row.get(LEATHER_YIELD)));
        Inputs.buy(herd, "", place);
        herder.leaves(herd.minus(slaughter), row.get(TERMINAL_VALUE));
        Parameter surviving =
                growth.minus(leastShare.takenFrom(period -> period.parent().orElse(period)));
        new Lookahead(row, row.get(MINIMUM), surviving, Parameter.ZERO)
                .handOn(
                        herder,
                        next -> herd.times(growth.takenFrom(period -> next)).minus(slaughter),
                        next -> 0);
        herder.reports(RESULTS, place)
                .with(KEPT, herd)
                .with(SLAUGHTERED, slaughter)
                .with(CATTLE_PRICE, cattle::price);
    }

    private static void sell(Variable heads, Commodity.Kind kind, Parameter perHead) {
        Agent herder = heads.agent().during(heads.periods().where(perHead, yield -> yield > 0));
        Economy economy = herder.economy();
        economy.world()
                .commodities()
                .of(kind)
                .ifPresent(product -> herder.sells(
                        heads.times(perHead),
                        economy.markets().outlet(herder.id().place(), product, Crops.AT_THE_FARM),
                        Use.PRODUCTION));
    }

    private static void drive(Economy economy, InputRow route) {
        Agent drover = economy.agent(
                        AgentId.named(Role.MERCHANT, "cattle route", route.text(FROM) + " to " + route.text(TO)),
                        route.periods())
                .counting(HEAD, TimeWeight.EACH);
        Variable moved = drover.decides("flow");
        drover.buys(moved, market(economy, route.text(FROM)), Use.TRANSPORT)
                .sells(moved, market(economy, route.text(TO)), Use.TRANSPORT)
                .bears("transport", moved, route.get(ROUTE_COST));
        Link.report(route, CATTLE, List.of(new Link.Way(moved)));
    }

    private static Market market(Economy economy, String place) {
        return economy.markets()
                .open(new PriceName("cattle price", place, CATTLE), TimeWeight.EACH, true)
                .asStockBalance();
    }
}
