package io.walras.sectors.food;

import static io.walras.market.Places.PLACE;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity.Kind;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Horizon;
import io.walras.market.Market;
import io.walras.market.Payment;
import io.walras.market.Period;
import io.walras.market.Places;
import io.walras.market.PriceName;
import io.walras.market.Results;
import io.walras.market.Role;
import io.walras.market.Use;
import io.walras.market.World;
import io.walras.sectors.trade.Inputs;
import io.walras.sectors.trade.Link;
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
import io.walras.tables.Values;
import java.util.List;

/** Herders keep cattle for milk, slaughter some for beef and leather, and trade them along routes. */
public final class Herds implements Agent {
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
                    "birth_rate", Range.NOT_NEGATIVE, "", "Births for each head in a period.")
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
            .titled("Herds")
            .charted(ChartSpec.of(Form.STACK, "place").in("Farms"));
    private static final Measure SLAUGHTERED = Measure.of(SLAUGHTER, Aggregation.AMOUNT, HEAD, "Those slaughtered.")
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
        world.requireWeightOne(HERDS, period -> !world.table(HERDS).things().isEmpty(), problems);
        Horizon.warnOfEmptying(world, HERDS, TERMINAL_VALUE, problems);
        world.table(ROUTES).samples().forEach(route -> Places.checkEnds(route, problems));
        world.table(HERDS).samples().forEach(row -> {
            warnIfUnsold(world, row, MILK_YIELD, Kind.MILK, problems);
            warnIfUnsold(world, row, BEEF_YIELD, Kind.BEEF, problems);
        });
    }

    private static void warnIfUnsold(World world, Values row, Column yield, Kind kind, Problems problems) {
        if (row.number(yield) > 0 && world.commodities().lacks(kind)) {
            problems.warning(
                    row.cell(yield),
                    "No commodity is of kind " + kind.word() + ", so this is not sold. Add one, or set its kind.");
        }
    }

    @Override
    public void enter(Economy economy, Period period) {
        economy.world().rows(HERDS, period).forEach(row -> keep(economy, period, row));
        economy.world().rows(ROUTES, period).forEach(route -> drive(economy, period, route));
    }

    /** B ≤ (1 + birth_rate − death_rate) × previous B − previous S + bought − sold; min_slaughter × B ≤ S ≤ B */
    private static void keep(Economy economy, Period period, Values row) {
        String place = row.text(PLACE);
        Actor herder = Actor.local(Role.PRODUCER, "herd", place, "");
        Decision herd = economy.decide(herder, "herd", HEAD, period.each())
                .atLeast(row, MINIMUM)
                .costs("keeping cost", row, COST);
        Decision slaughter = economy.decide(herder, SLAUGHTER, HEAD, period.each());
        economy.limit(herder, "no more to slaughter", HEAD, period.each())
                .plus(slaughter)
                .minus(herd)
                .atMost(0);
        if (row.number(MIN_SLAUGHTER) > 0) {
            economy.limit(herder, "least slaughter", HEAD, period.each())
                    .plus(slaughter)
                    .minus(row.number(MIN_SLAUGHTER), herd)
                    .atLeast(0)
                    .ruledBy(row.cell(MIN_SLAUGHTER));
        }

        Market cattle = market(economy, place, period);
        herd.buys(cattle, 1, Use.CONSUMPTION);
        economy.previousStock(herd, row, INITIAL)
                .sells(cattle, 1 + row.number(BIRTH_RATE) - row.number(DEATH_RATE), Use.PRODUCTION);
        economy.previous(herder, SLAUGHTER, period)
                .ifPresent(slaughtered -> slaughtered.buys(cattle, 1, Use.CONSUMPTION));

        sell(economy, herd, Kind.MILK, row.number(MILK_YIELD));
        sell(economy, slaughter, Kind.BEEF, row.number(BEEF_YIELD));
        slaughter.pays(
                Payment.Kind.BENEFIT,
                "leather",
                row.number(LEATHER_YIELD) * row.number(LEATHER_PRICE),
                row.cell(LEATHER_PRICE));
        Inputs.buy(economy, herd, "", place);
        economy.valueAtEnd(herd, row.number(TERMINAL_VALUE), row.cell(TERMINAL_VALUE));
        economy.valueAtEnd(slaughter, -row.number(TERMINAL_VALUE), row.cell(TERMINAL_VALUE));
        economy.report(
                period,
                (equilibrium, report) -> report.add(
                        RESULTS,
                        period.name(),
                        place,
                        equilibrium.value(herd),
                        equilibrium.value(slaughter),
                        equilibrium.price(cattle)));
    }

    private static void sell(Economy economy, Decision heads, Kind kind, double perHead) {
        economy.world()
                .commodities()
                .of(kind)
                .filter(product -> perHead > 0)
                .ifPresent(product -> heads.sells(
                        economy.markets()
                                .outlet(
                                        heads.actor().place(),
                                        product,
                                        heads.basis().period()),
                        perHead,
                        Use.PRODUCTION));
    }

    private static void drive(Economy economy, Period period, Values route) {
        Actor drover = Actor.named(Role.MERCHANT, "cattle route", route.text(FROM) + " to " + route.text(TO));
        Decision moved = economy.decide(drover, "flow", HEAD, period.each()).costs("transport", route, ROUTE_COST);
        moved.buys(market(economy, route.text(FROM), period), 1, Use.TRANSPORT);
        moved.sells(market(economy, route.text(TO), period), 1, Use.TRANSPORT);
        Link.report(economy, route, CATTLE, List.of(new Link.Way(moved)));
    }

    private static Market market(Economy economy, String place, Period period) {
        return economy.markets().open(new PriceName("cattle price", place, CATTLE), period.each(), HEAD, true);
    }
}
