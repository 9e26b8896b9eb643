package io.walras.sectors.trade;

import static io.walras.market.Commodities.COMMODITY;
import static io.walras.market.Places.PLACE;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Limit;
import io.walras.market.Market;
import io.walras.market.Payment.Kind;
import io.walras.market.Period;
import io.walras.market.Places;
import io.walras.market.PriceName;
import io.walras.market.Results;
import io.walras.market.Role;
import io.walras.market.Use;
import io.walras.market.World;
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
import java.util.Optional;

/** Consumers buy until the last unit is worth its price. */
public final class Consumers implements Agent {
    public static final Column MIN = Column.number("min", Range.NOT_NEGATIVE, "unit", "The least that is bought.")
            .orElse(0);
    public static final Column MAX =
            Column.number("max", Range.LIMIT, "unit", "A restriction on what is bought; its shadow price is reported.");
    public static final Column TAX = Column.number(
                    "tax", Range.ANY, "money/unit", "A tax on each unit; negative for a subsidy.")
            .orElse(0);
    public static final Column SEGMENTS =
            Column.number("segments", Range.whole(1, 1000), "", "Replaces the curve by this many equal steps.");

    public static final TableSchema TABLE = TableSchema.of(
                    Sector.TRADE,
                    "demand",
                    "consumer",
                    "What consumers will pay: intercept and slope; or price, quantity and elasticity; or a fixed quantity.")
            .keyedBy(PLACE, COMMODITY)
            .with(
                    DemandCurve.INTERCEPT,
                    DemandCurve.SLOPE,
                    DemandCurve.PRICE,
                    DemandCurve.QUANTITY,
                    DemandCurve.ELASTICITY,
                    MIN,
                    MAX,
                    TAX,
                    SEGMENTS)
            .overTime();

    private static final Measure BOUGHT = Measure.of("quantity", Aggregation.AMOUNT, "unit", "What is bought.")
            .titled("Consumption")
            .charted(ChartSpec.of(Form.STACK, "place").titled("Consumption of {commodity}"));
    private static final Measure PRICE_PAID = Measure.of(
                    "price", Aggregation.PRICE, "money/unit", "The price paid, with tax.")
            .explainedAs("consumer price");
    private static final Measure SHADOW_PRICE = Measure.of(
                    "shadow_price", Aggregation.PRICE, "money/unit", "Of the restriction; 0 when it is slack.")
            .charted(ChartSpec.of(Form.CHANCE, "place").titled("Chance of a restriction on demand"));
    public static final ResultSchema CONSUMPTION = ResultSchema.of(
                    "consumption", "What consumers buy, and what they pay.")
            .keyedBy(Results.PERIOD, Results.PLACE, Results.COMMODITY)
            .with(BOUGHT, PRICE_PAID, SHADOW_PRICE);

    /** The label of what a consumer with a curve decides. */
    public static final String DEMAND = "demand";

    private static final String FIXED_DEMAND = "fixed demand";

    public static Actor actor(String place, String commodity) {
        return Actor.local(Role.CONSUMER, "consumer", place, commodity);
    }

    /** What the consumers of a place buy, on a curve or as a fixed demand. */
    public static Optional<Decision> find(Economy economy, Period period, String place, String commodity) {
        return economy.find(actor(place, commodity), DEMAND, period)
                .or(() -> economy.find(actor(place, commodity), FIXED_DEMAND, period));
    }

    /** The demand curve at a place, unless there is no demand or a fixed one. */
    public static Optional<DemandCurve> curve(World world, Period period, String place, String commodity) {
        return world.find(TABLE, period, place, commodity).flatMap(DemandCurve::of);
    }

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting> settings() {
        return List.of(Places.ZONE_DEMAND);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(CONSUMPTION);
    }

    @Override
    public void check(World world, Problems problems) {
        world.table(TABLE).samples().forEach(row -> {
            World.requireOrder(row, MIN, MAX, problems);
            if (DemandCurve.check(row, problems)
                    && row.has(SEGMENTS)
                    && DemandCurve.of(row).filter(curve -> curve.slope() == 0).isPresent()) {
                problems.error(
                        row.cell(SEGMENTS),
                        "A curve with a slope of 0 has no end, and cannot be cut into steps. Clear this cell, or give a slope.");
            }
        });
    }

    @Override
    public long extraSize(World world) {
        return world.table(TABLE).things().stream()
                .mapToLong(thing -> (long) thing.samples()
                        .mapToDouble(row -> row.numberOr(SEGMENTS, 0))
                        .max()
                        .orElse(0))
                .sum();
    }

    @Override
    public void enter(Economy economy, Period period) {
        for (Values row : economy.world().rows(TABLE, period)) {
            economy.world()
                    .commodities()
                    .named(row.text(COMMODITY))
                    .ifPresent(commodity -> enter(economy, period, row, commodity));
        }
    }

    private static void enter(Economy economy, Period period, Values row, Commodity commodity) {
        String place = row.text(PLACE);
        Optional<DemandCurve> curve = DemandCurve.of(row);
        Decision quantity = economy.decide(
                actor(place, commodity.name()),
                curve.isPresent() ? DEMAND : FIXED_DEMAND,
                commodity.flowUnit(),
                commodity.basis(period));
        curve.ifPresentOrElse(
                line -> enjoy(economy, quantity, line, row, commodity),
                () -> quantity.fixedAt(row.number(DemandCurve.QUANTITY), row.cell(DemandCurve.QUANTITY)));
        if (row.number(MIN) > 0) {
            quantity.atLeast(row, MIN);
        }
        quantity.atMost(row, MAX).pays(Kind.TAX, "tax", row, TAX);
        buy(economy, quantity, place, commodity);
        economy.report(period, (equilibrium, report) -> {
            double restriction = curve.isPresent() && equilibrium.value(quantity) >= row.number(MAX)
                    ? Math.max(0, equilibrium.rent(quantity))
                    : 0;
            report.add(
                    CONSUMPTION,
                    period.name(),
                    place,
                    commodity.name(),
                    equilibrium.value(quantity),
                    equilibrium.pricePaid(quantity),
                    restriction);
            report.explainPaid(new PriceName("consumer price", place, commodity.name()), quantity, equilibrium);
        });
    }

    /** benefit = intercept × Q − ½ slope × Q², or its chords over equal steps */
    private static void enjoy(Economy economy, Decision quantity, DemandCurve curve, Values row, Commodity commodity) {
        String label = "willingness to pay";
        if (!row.has(SEGMENTS)) {
            quantity.pays(Kind.BENEFIT, label, curve.intercept(), curve.source())
                    .withSlope(-curve.slope());
            return;
        }
        int steps = (int) row.number(SEGMENTS);
        double width = Math.max(0, curve.intercept() / curve.slope()) / steps;
        Limit sum = economy.limit(quantity.actor(), label, commodity.flowUnit(), quantity.basis())
                .plus(quantity)
                .equalTo(0);
        for (int step = 0; step < steps; step++) {
            Decision part = economy.decide(
                            quantity.actor(),
                            "step " + (step + 1) + " of demand",
                            commodity.flowUnit(),
                            quantity.basis())
                    .atMost(width, null);
            part.pays(Kind.BENEFIT, label, curve.intercept() - curve.slope() * width * (step + 0.5), curve.source());
            sum.minus(part);
        }
    }

    private static void buy(Economy economy, Decision quantity, String place, Commodity commodity) {
        Period period = quantity.basis().period();
        Places places = economy.world().places();
        if (!places.isZone(place) || economy.settings().holds(Places.ZONE_DEMAND.is("zone_shares"))) {
            places.nodesOf(place).stream()
                    .filter(tie -> tie.share() > 0)
                    .forEach(tie -> quantity.buys(
                            economy.markets().retail(tie.node(), commodity, period), tie.share(), Use.CONSUMPTION));
            return;
        }
        // The zone consumes exactly Σ Φ × its nodes' sales to zones.
        Market zone = economy.markets().open("zone price", place, commodity, period, false);
        quantity.buys(zone, 1, Use.CONSUMPTION);
        places.nodesOf(place).stream()
                .filter(tie -> tie.salesShare() > 0)
                .forEach(tie -> salesToZones(economy, tie.node(), commodity, period)
                        .sells(zone, tie.salesShare(), Use.TRANSPORT));
    }

    private static Decision salesToZones(Economy economy, String node, Commodity commodity, Period period) {
        Actor distributor = Actor.local(Role.MERCHANT, "distributor", node, commodity.name());
        String label = "sales to zones";
        return economy.find(distributor, label, period).orElseGet(() -> {
            Decision sales = economy.decide(distributor, label, commodity.flowUnit(), commodity.basis(period));
            sales.buys(economy.markets().retail(node, commodity, period), 1, Use.CONSUMPTION);
            return sales;
        });
    }
}
