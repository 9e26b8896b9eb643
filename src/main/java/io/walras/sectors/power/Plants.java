package io.walras.sectors.power;

import static io.walras.market.world.Places.NODE;
import static io.walras.sectors.common.Sales.FIRM;
import static io.walras.sectors.power.Power.MW;
import static io.walras.sectors.power.Power.PER_MWH;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Limit;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.World;
import io.walras.sectors.common.Building;
import io.walras.sectors.common.BuildingChecks;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Inputs;
import io.walras.sectors.common.Kinds;
import io.walras.sectors.common.Ramps;
import io.walras.sectors.common.Sales;
import io.walras.sectors.policy.Carbon;
import io.walras.sectors.policy.Firms;
import io.walras.tables.Column;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.tables.Type.Range;
import java.util.List;
import java.util.function.Function;

/** A plant runs when the price covers its cost and its carbon, as far as its capacity and its ramps allow. */
public final class Plants implements AgentType {

    private static final Column NAME = Column.text("plant", "The plant's name.");
    private static final Column TECHNOLOGY = Column.text("technology", "For charts: coal, gas, wind and so on.");
    private static final Column CAPACITY =
            Column.number("capacity", Range.LIMIT, MW, "Its size. With a build_cost, blank is 0.");
    private static final Column AVAILABILITY = Column.number(
                    "availability",
                    Range.NOT_NEGATIVE.likelyPercentFrom(1.5),
                    "",
                    "The share of the capacity that can run.")
            .orElse(1);
    private static final Column MIN_OUTPUT = Column.number(
                    "min_output", Range.ANY, MW, "The least output; negative if it can also take power.")
            .orElse(0);
    private static final Column MUST_RUN =
            Column.flag("must_run", "Whether all that is available must run.").orElse("no");
    private static final Column COST = Column.number("cost", Range.ANY, PER_MWH, "The running cost of the first MW.")
            .orElse(0);
    private static final Column COST_SLOPE = Column.number(
                    "cost_slope", Range.NOT_NEGATIVE, "money/MWh/MW", "How much more each further MW costs.")
            .orElse(0);
    private static final Column FIXED_COST = Column.number(
                    "fixed_cost", Range.ANY, "money/h", "A cost whatever the output.")
            .orElse(0);
    private static final Column EMISSIONS = Column.number("emissions", Range.ANY, "t/MWh", "Its rate of emissions.")
            .orElse(0);
    private static final Column REGULATED =
            Column.flag("regulated", "Whether the regional carbon regimes cover it. Blank: as its node.");
    static final TableSchema TABLE = Power.table("plants", "plant", "Power stations other than hydro with storage.")
            .keyedBy(NAME)
            .with(
                    NODE,
                    FIRM,
                    TECHNOLOGY,
                    CAPACITY,
                    AVAILABILITY,
                    MIN_OUTPUT,
                    MUST_RUN,
                    COST,
                    COST_SLOPE,
                    FIXED_COST,
                    EMISSIONS,
                    Ramps.UP,
                    Ramps.DOWN,
                    REGULATED)
            .and(Building.columns(MW, "money/MW/year"))
            .and(Sales.taxes(PER_MWH));

    public static final Firms.Assets STRATEGIC =
            Firms.assets(TABLE, "strategic_plants", "Whether it plays Cournot with its plants.");

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting> settings() {
        return List.of(Kinds.POWER_SWITCH);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(Power.GENERATION, Power.NODE_POWER);
    }

    @Override
    public void check(World world, Problems problems) {
        Power.require(world, TABLE, problems);
        BuildingChecks.check(world, TABLE, CAPACITY, problems);
        boolean regional = Carbon.isRegional(world);
        world.table(TABLE).samples(CAPACITY, MIN_OUTPUT).forEach(row -> {
            if (row.flag(MUST_RUN)
                    && Double.isInfinite(row.number(CAPACITY))
                    && (row.has(CAPACITY) || !Building.mayBuild(row.entity()))) {
                problems.error(row.cell(CAPACITY), "A plant that must run needs a capacity. Enter one.");
            }
            if (regional && row.number(MIN_OUTPUT) < 0 && !isRegulated(world, row::text)) {
                problems.error(
                        row.cell(MIN_OUTPUT),
                        Numbers.format(row.number(MIN_OUTPUT))
                                + " is negative, which an unregulated plant cannot be under this CarbonRegime. Enter 0 or more, or mark the plant as regulated.");
            }
        });
    }

    private static boolean isRegulated(World world, Function<Column, String> cells) {
        return Type.Flag.parse(cells.apply(REGULATED)).orElseGet(() -> Carbon.isRegulated(world, cells.apply(NODE)));
    }

    @Override
    public void enter(Economy economy) {
        economy.rows(TABLE).forEach(row -> enter(Power.generator(economy, row), row));
    }

    /** min_output ≤ g ≤ availability × capacity */
    private static void enter(Agent plant, InputRow row) {
        Economy economy = plant.economy();
        Variable output = plant.decides("output").from(row.get(MIN_OUTPUT));
        plant.bears("running cost", output, row.get(COST)).withSlope(row.get(COST_SLOPE));
        plant.bears("fixed cost", output, Parameter.ZERO).withFixed(row.get(FIXED_COST));
        Capacity capacity = new Capacity(plant, row, CAPACITY);
        Parameter availability = row.get(AVAILABILITY);
        Limit available = capacity.limit(output, availability);
        if (row.flag(MUST_RUN)) {
            capacity.useAll(output, availability, available);
        }
        Ramps.limit(
                output,
                capacity,
                row.flag(MUST_RUN) ? capacity.given().times(availability) : row.get(MIN_OUTPUT),
                availability);
        Sales.sell(plant, output, Power.market(economy, row.text(NODE)), row);
        Inputs.buy(output, row.text(NAME), row.text(NODE));
        Parameter rate = row.get(EMISSIONS);
        Expression claimed = Carbon.charge(output, rate, isRegulated(economy.world(), row::text));
        Power.reportOutput(plant, row.text(TECHNOLOGY), output, output.times(rate), claimed, capacity, availability);
    }
}
