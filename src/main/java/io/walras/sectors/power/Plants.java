package io.walras.sectors.power;

import static io.walras.market.world.Places.NODE;
import static io.walras.sectors.policy.Firms.FIRM;
import static io.walras.sectors.power.Power.MW;
import static io.walras.sectors.power.Power.PER_MWH;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Inputs;
import io.walras.sectors.common.Kinds;
import io.walras.sectors.common.Lookahead;
import io.walras.sectors.policy.Carbon;
import io.walras.sectors.policy.Firms;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.tables.Type.Range;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A plant runs when the price covers its cost and its carbon, as far as its capacity and its ramps allow. */
public final class Plants implements AgentType {

    private static final String RAMPING = "ramping";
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
    private static final Column RAMP_UP = Column.number(
            "ramp_up", Range.LIMIT, "1/h", "The most that output rises in an hour, as a share of capacity.");
    private static final Column RAMP_DOWN =
            Column.number("ramp_down", Range.LIMIT, "1/h", "The most that it falls, likewise.");
    private static final Column REGULATED =
            Column.flag("regulated", "Whether the regional carbon regimes cover it. Blank: as its node.");
    private static final Column BUILD_COST = Column.number(
            "build_cost",
            Range.NOT_NEGATIVE,
            "money/MW/year",
            "Lets it build capacity, at this cost for each 8,760 hours in which that is ready.");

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
                    RAMP_UP,
                    RAMP_DOWN,
                    REGULATED,
                    BUILD_COST,
                    Capacity.BUILD_MAX.measuredIn(MW),
                    Capacity.BUILD_LAG);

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
    public List<Measure> measures() {
        return List.of(Power.EMISSIONS, Power.CLAIMED_EMISSIONS);
    }

    @Override
    public void check(World world, Problems problems) {
        Power.require(world, TABLE, problems);
        Capacity.check(world, TABLE, BUILD_COST, problems);
        boolean regional = Carbon.isRegional(world);
        world.table(TABLE).samples(CAPACITY, MIN_OUTPUT).forEach(row -> {
            if (row.flag(MUST_RUN)
                    && Double.isInfinite(row.number(CAPACITY))
                    && (row.has(CAPACITY) || !row.entity().everHas(BUILD_COST))) {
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
        Capacity capacity = new Capacity(plant, row, CAPACITY, BUILD_COST, TimeWeight.YEARLY);
        capacity.limit(output, row.get(AVAILABILITY), row.flag(MUST_RUN));
        if (row.entity().everHas(RAMP_UP) || row.entity().everHas(RAMP_DOWN)) {
            limitRamps(plant, row, output, capacity);
        }
        plant.sells(output, Power.market(economy, row.text(NODE)), Use.PRODUCTION);
        Inputs.buy(output, row.text(NAME), row.text(NODE));
        Parameter rate = row.get(EMISSIONS);
        Expression claimed = Carbon.charge(output, rate, isRegulated(economy.world(), row::text));
        Power.reportOutput(plant, row.text(TECHNOLOGY), output, output.times(rate), claimed);
    }

    /** −hours × ramp_down × capacity ≤ g − previous g ≤ hours × ramp_up × capacity */
    private static void limitRamps(Agent plant, InputRow row, Variable output, Capacity capacity) {
        Predicate<Period> ranBefore =
                period -> period.parent().filter(output.throughTime()::existsIn).isPresent();
        Expression rise = output.minus(output.previous());
        Parameter up = row.get(RAMP_UP).times(Parameter.HOURS);
        Parameter down = row.get(RAMP_DOWN).times(Parameter.HOURS);
        Parameter mostUp = ofCapacity(up, capacity, plant.economy());
        Parameter mostDown = ofCapacity(down, capacity, plant.economy());
        PeriodSet growing = capacity.growing();
        plant.during(plant.periods().without(growing))
                .keeps(RAMPING, rise)
                .atLeast(mostDown.negated())
                .atMost(mostUp)
                .onlyWhere(ranBefore);
        capacity.within(RAMPING, rise, up, growing.where(up, Double::isFinite))
                .atMost(mostUp)
                .onlyWhere(ranBefore);
        capacity.within(RAMPING, rise.negated(), down, growing.where(down, Double::isFinite))
                .atMost(mostDown)
                .onlyWhere(ranBefore);
        if (!row.entity().everHas(BUILD_COST)) {
            Parameter available = capacity.given().times(row.get(AVAILABILITY));
            new Lookahead(row, row.flag(MUST_RUN) ? available : row.get(MIN_OUTPUT), Parameter.ONE, mostUp)
                    .keep(plant, output);
            new Lookahead(row, available.negated(), Parameter.ONE, mostDown).keep(plant, output.negated());
        }
    }

    /** Without a limit on either the share or the capacity there is none on their product, even if the other is 0. */
    private static Parameter ofCapacity(Parameter share, Capacity capacity, Economy economy) {
        PeriodSet limited = economy.world().timeline().periods().where(share.plus(capacity.given()), Double::isFinite);
        return share.times(capacity.given()).during(limited, Parameter.UNLIMITED);
    }
}
