package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.PLACE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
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
            .linear()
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
            .with(BOUGHT, PRICE_PAID, SHADOW_PRICE)
            .about(TABLE.name());

    /** The label of what a consumer with a curve decides. */
    public static final String DEMAND = "demand";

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

    /** The demand curves at a place, each for its periods. */
    public static List<DemandCurve> curves(World world, String place, String commodity) {
        return world.find(TABLE, place, commodity).stream()
                .flatMap(row -> DemandCurve.of(row).stream())
                .toList();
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
                .flatMap(row -> DemandCurve.of(row).stream())
                .forEach(
                        curve -> curve.periods()
                                .where(curve.slope(), slope -> slope == 0)
                                .forEach(
                                        period -> problems.error(
                                                curve.row().get(SEGMENTS).cell(period),
                                                "A curve with a slope of 0 has no end, and cannot be cut into steps. Clear this cell, or give a slope.")));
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
        for (InputRow row : economy.rows(TABLE)) {
            economy.world().commodities().named(row.text(COMMODITY)).ifPresent(commodity -> {
                Agent consumer =
                        economy.agent(id(row.text(PLACE), ""), row.periods()).dealingIn(commodity);
                Optional<DemandCurve> curve = DemandCurve.of(row);
                curve.ifPresent(
                        line -> buy(enjoy(consumer.during(line.periods()), line), row, commodity, distributors));
                PeriodSet fixed =
                        row.periods().without(curve.map(DemandCurve::periods).orElse(PeriodSet.EMPTY));
                if (!fixed.isEmpty()) {
                    buy(
                            consumer.during(fixed).decides(FIXED_DEMAND).fixedAt(row.get(DemandCurve.QUANTITY)),
                            row,
                            commodity,
                            distributors);
                }
            });
        }
        distributors.enter();
    }

    /** benefit = intercept × Q − ½ slope × Q², or its chords over equal steps */
    private static Variable enjoy(Agent consumer, DemandCurve curve) {
        String label = "willingness to pay";
        Variable quantity = consumer.decides(DEMAND);
        if (!curve.row().has(SEGMENTS)) {
            consumer.pays(Term.Kind.BENEFIT, label, quantity, curve.intercept())
                    .withSlope(curve.slope().negated());
            return quantity;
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
                            label,
                            step,
                            curve.intercept().minus(curve.slope().times(width).times(steps.size() + 0.5)));
            steps.add(step);
        }
        consumer.keeps(label, quantity.minus(Expression.sum(steps))).equalTo(Parameter.ZERO);
        return quantity;
    }

    /** min ≤ Q ≤ max, at the price + tax */
    private static void buy(Variable quantity, InputRow row, Commodity commodity, Distributors distributors) {
        Agent consumer = quantity.agent();
        Parameter most = row.get(MAX);
        quantity.atLeast(row.get(MIN), row.where(MIN, least -> least > 0)).atMost(most);
        consumer.pays(Term.Kind.TAX, "tax", quantity, row.get(TAX));
        distributors.serve(quantity, commodity);
        boolean responds = quantity.label().equals(DEMAND);
        consumer.reports(CONSUMPTION, row.text(PLACE), commodity.name())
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
        consumer.explains("consumer price", quantity);
    }
}
