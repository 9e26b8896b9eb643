package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.PLACE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Figure;
import io.walras.market.model.ReportedRows;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Places;
import io.walras.market.world.World;
import io.walras.sectors.common.Sales;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Consumers buy until the last unit is worth its price. */
public final class Consumers implements AgentType {
    public static final Column MIN = Column.number("min", Range.NOT_NEGATIVE, "unit", "The least that is bought.")
            .orElse(0);
    public static final Column MAX =
            Column.number("max", Range.LIMIT, "unit", "A restriction on what is bought; its shadow price is reported.");
    public static final Column TAX = Column.number(
                    "tax", Range.ANY, "money/unit", "A tax on each unit; negative for a subsidy.")
            .orElse(0);
    public static final Column SEGMENTS =
            Column.number("segments", Range.whole(1, 1000), "", "Replaces the curve by this many equal steps.");

    private static final Column TAX_RATE = Column.number(
                    "tax_rate",
                    Range.above(-1).likelyPercentFrom(4),
                    "",
                    "A tax as a share of the market price; negative for a subsidy.")
            .orElse(0);
    public static final TableSchema TABLE = TableSchema.of(
                    Sector.TRADE,
                    "demand",
                    "consumer",
                    "What consumers will pay: intercept and slope; or price, quantity and elasticity; or a fixed quantity.")
            .keyedBy(Places.BUYER, COMMODITY)
            .with(
                    DemandCurve.INTERCEPT,
                    DemandCurve.SLOPE,
                    DemandCurve.PRICE,
                    DemandCurve.QUANTITY,
                    DemandCurve.ELASTICITY,
                    MIN,
                    MAX,
                    TAX,
                    SEGMENTS,
                    TAX_RATE,
                    DemandCurve.CURVE,
                    DemandCurve.INCOME_ELASTICITY)
            .overTime();

    static final Measure BOUGHT = Measure.of("quantity", Aggregation.AMOUNT, "unit", "What is bought.")
            .linear()
            .titled("Consumption")
            .charted(ChartSpec.of(Form.STACK, "place").titled("Consumption of {commodity}"));
    static final Measure PRICE_PAID = Measure.of("price", Aggregation.PRICE, "money/unit", "The price paid, with tax.")
            .explainedAs("consumer price");
    private static final Measure SHADOW_PRICE = Measure.of(
                    "shadow_price", Aggregation.PRICE, "money/unit", "Of the restriction; 0 when it is slack.")
            .charted(ChartSpec.of(Form.CHANCE, "place").titled("Chance of a restriction on demand"));
    private static final Measure CONSTANT_ELASTICITY = Measure.of(
            "constant_elasticity",
            Aggregation.NONE,
            "",
            "Its own price elasticity: 0 for a fixed demand, blank for a linear one.");
    private static final Measure INCOME_EFFECT = Measure.of(
            "income_effect",
            Aggregation.NONE,
            "",
            "The factor by which a household group's income scales this demand.");
    public static final ResultSchema CONSUMPTION = ResultSchema.of(
                    "consumption", "What consumers buy, and what they pay.")
            .keyedBy(Results.PERIOD, Results.PLACE, Results.COMMODITY)
            .with(BOUGHT, PRICE_PAID, SHADOW_PRICE, CONSTANT_ELASTICITY, INCOME_EFFECT)
            .about(TABLE.name());

    /** The label of what a consumer with a curve decides. */
    public static final String DEMAND = "demand";

    static final String WILLINGNESS = "willingness to pay";
    private static final String FIXED_DEMAND = "fixed demand";

    public static AgentId id(String place, String commodity) {
        return AgentId.local(Role.CONSUMER, "consumer", place, commodity);
    }

    /** What the consumers of a place buy, on a curve or as a fixed demand. */
    public static Optional<Variable> find(Economy economy, Period period, String place, String commodity) {
        return economy.decision(id(place, commodity), DEMAND)
                .in(period)
                .or(() -> economy.decision(id(place, commodity), FIXED_DEMAND).in(period));
    }

    /** The linear demand curves at a place, each for its periods. */
    public static List<DemandCurve> curves(World world, String place, String commodity) {
        return world.find(TABLE, place, commodity).stream()
                .flatMap(row -> DemandCurve.of(world, row).stream())
                .toList();
    }

    /** The periods in which a node or its households have a demand that falls with the price. */
    public static PeriodSet slopedAt(World world, String node, String commodity) {
        return world.places().buyersAt(node).stream()
                .flatMap(buyer -> Stream.concat(
                        curves(world, buyer, commodity).stream()
                                .map(line -> line.periods().where(line.slope(), slope -> slope != 0)),
                        IsoelasticCurve.at(world, buyer, commodity).stream().map(IsoelasticCurve::periods)))
                .reduce(PeriodSet.EMPTY, PeriodSet::or);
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
        world.requireOrder(TABLE, MIN, MAX, problems);
        world.table(TABLE).samples(DemandCurve.QUANTITY).forEach(row -> DemandCurve.check(row, problems));
        world.rows(TABLE).stream()
                .filter(row -> row.has(SEGMENTS))
                .flatMap(row -> DemandCurve.of(world, row).stream())
                .forEach(
                        curve -> curve.periods()
                                .where(curve.slope(), slope -> slope == 0)
                                .forEach(
                                        period -> problems.error(
                                                curve.row().get(SEGMENTS).cell(period),
                                                "A curve with a slope of 0 has no end, and cannot be cut into steps. Clear this cell, or give a slope.")));
        world.rows(TABLE).stream()
                .flatMap(row -> IsoelasticCurve.of(world, row).stream())
                .forEach(curve -> check(curve.row(), problems));
    }

    private static void check(InputRow isoelastic, Problems problems) {
        if (isoelastic.has(SEGMENTS)) {
            problems.error(
                    isoelastic.cell(SEGMENTS),
                    "A constant-elasticity curve has no end, and cannot be cut into steps. Clear this cell.");
        }
        isoelastic
                .where(MAX, most -> most == 0)
                .forEach(
                        period -> problems.error(
                                isoelastic.get(MAX).cell(period),
                                "A constant-elasticity demand never falls to 0, at any price. Enter more, or set its quantity to 0."));
    }

    @Override
    public long extraSize(World world) {
        return world.table(TABLE).entities().stream()
                .mapToLong(entity -> (long) entity.samples(SEGMENTS)
                        .mapToDouble(row -> row.numberOr(SEGMENTS, 0))
                        .max()
                        .orElse(0))
                .sum();
    }

    @Override
    public void enter(Economy economy) {
        Distributors distributors = new Distributors(economy);
        DemandSystem system = new DemandSystem(economy);
        World world = economy.world();
        for (InputRow row : economy.rows(TABLE)) {
            world.commodities().named(row.text(COMMODITY)).ifPresent(commodity -> {
                Agent consumer =
                        economy.agent(id(row.text(PLACE), ""), row.periods()).dealingIn(commodity);
                Optional<DemandCurve> line = DemandCurve.of(world, row);
                Optional<IsoelasticCurve> curve = IsoelasticCurve.of(world, row);
                PeriodSet responsive = line.map(DemandCurve::periods)
                        .or(() -> curve.map(IsoelasticCurve::periods))
                        .orElse(PeriodSet.EMPTY);
                if (!responsive.isEmpty()) {
                    Variable quantity = consumer.during(responsive).decides(DEMAND);
                    Parameter slope = line.map(straight -> enjoy(quantity, straight))
                            .orElseGet(() -> system.enjoy(quantity, curve.orElseThrow()));
                    boolean scaled = line.map(DemandCurve::isThroughAPoint).orElse(true);
                    buy(quantity, row, commodity, distributors)
                            .with(
                                    CONSTANT_ELASTICITY,
                                    curve.map(IsoelasticCurve::ownElasticity).orElse(Parameter.BLANK))
                            .with(INCOME_EFFECT, scaled ? Households.incomeEffect(world, row) : Parameter.ONE);
                    respond(quantity.agent(), row, commodity, slope);
                }
                Agent fixed = consumer.during(row.periods().without(responsive));
                if (!fixed.periods().isEmpty()) {
                    buy(
                                    fixed.decides(FIXED_DEMAND).fixedAt(Households.quantity(world, row)),
                                    row,
                                    commodity,
                                    distributors)
                            .with(INCOME_EFFECT, Households.incomeEffect(world, row));
                }
            });
        }
        distributors.enter();
    }

    /** Tells the node's market the slope that sellers face, which is slope ÷ (1 + tax_rate). A zone's is no one node's. */
    private static void respond(Agent consumer, InputRow row, Commodity commodity, Parameter slope) {
        Places places = consumer.economy().world().places();
        if (!places.isZone(row.text(PLACE))) {
            consumer.economy()
                    .markets()
                    .at(places.nodesOf(row.text(PLACE)).get(0).node(), commodity)
                    .respondsBy(Parameter.ONE
                            .plus(row.get(TAX_RATE))
                            .over(slope)
                            .where(Double::isFinite, Parameter.ZERO)
                            .during(consumer.periods(), Parameter.ZERO));
        }
    }

    /** benefit = intercept × Q − ½ slope × Q², or its chords over equal steps. Gives the slope. */
    private static Parameter enjoy(Variable quantity, DemandCurve curve) {

        Agent consumer = quantity.agent();
        if (!curve.row().has(SEGMENTS)) {
            consumer.pays(Term.Kind.BENEFIT, WILLINGNESS, quantity, curve.intercept())
                    .withSlope(curve.slope().negated());
            return curve.slope();
        }
        Parameter segments = curve.row().get(SEGMENTS);
        Parameter width =
                curve.intercept().over(curve.slope()).max(Parameter.ZERO).over(segments);
        List<Expression> steps = new ArrayList<>();
        for (PeriodSet stepped = consumer.periods();
                !stepped.isEmpty();
                stepped = stepped.where(segments, count -> count > steps.size())) {
            Variable step = consumer.during(stepped)
                    .decides("step " + (steps.size() + 1) + " of demand")
                    .atMost(width.unnamed());
            step.agent()
                    .pays(
                            Term.Kind.BENEFIT,
                            WILLINGNESS,
                            step,
                            curve.intercept().minus(curve.slope().times(width).times(steps.size() + 0.5)));
            steps.add(step);
        }
        consumer.keeps(WILLINGNESS, quantity.minus(Expression.sum(steps))).equalTo(Parameter.ZERO);
        return curve.slope();
    }

    /** min ≤ Q ≤ max, at the price × (1 + tax_rate) + tax */
    private static ReportedRows buy(Variable quantity, InputRow row, Commodity commodity, Distributors distributors) {
        Agent consumer = quantity.agent();
        Parameter most = row.get(MAX);
        quantity.atLeast(row.get(MIN), row.where(MIN, least -> least > 0)).atMost(most);
        Figure price = distributors.serve(quantity, commodity);
        consumer.pays(
                Term.Kind.TAX,
                "tax",
                quantity,
                row.entity().everHas(TAX_RATE)
                        ? row.get(TAX).plus(Sales.byValue(consumer, row.get(TAX_RATE), price))
                        : row.get(TAX));
        boolean responds = quantity.label().equals(DEMAND);
        consumer.explains("consumer price", quantity);
        return consumer.reports(CONSUMPTION, row.text(PLACE), commodity.name())
                .with(BOUGHT, quantity)
                .with(PRICE_PAID, quantity::pricePaid)
                .with(
                        SHADOW_PRICE,
                        answer -> quantity.rent(answer)
                                .max(Parameter.ZERO)
                                .during(
                                        consumer.periods()
                                                .where(period ->
                                                        responds && quantity.at(answer, period) >= most.at(period)),
                                        Parameter.ZERO));
    }
}
