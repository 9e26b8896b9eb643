package io.walras.sectors.power;

import static io.walras.market.Places.NODE;
import static io.walras.sectors.power.Power.FIRM;
import static io.walras.sectors.power.Power.MW;
import static io.walras.sectors.power.Power.PER_MWH;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Basis;
import io.walras.market.Commodities;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Limit;
import io.walras.market.Payment;
import io.walras.market.Period;
import io.walras.market.Role;
import io.walras.market.Use;
import io.walras.market.World;
import io.walras.sectors.trade.Capacity;
import io.walras.sectors.trade.Inputs;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.List;

/** A plant runs when the price covers its cost and its carbon, as far as its capacity and its ramps allow. */
public final class Plants implements Agent {
    static final String KIND = "plant";

    private static final String OUTPUT = "output";
    private static final double HOURS_A_YEAR = 8760;

    private static final Column NAME = Column.text("plant", "The plant's name.");
    private static final Column TECHNOLOGY = Column.text("technology", "For charts: coal, gas, wind and so on.");
    private static final Column CAPACITY =
            Column.number("capacity", Range.LIMIT, MW, "Its size. With a build_cost, blank is 0.");
    private static final Column AVAILABILITY = Column.number(
                    "availability", Range.NOT_NEGATIVE, "", "The share of the capacity that can run.")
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
            Column.flag("regulated", "Whether the regimes that follow power cover it. Blank: as its node.");
    private static final Column BUILD_COST = Column.number(
            "build_cost",
            Range.NOT_NEGATIVE,
            "money/MW/year",
            "Lets it build capacity, at this cost for each 8,760 hours in which that is ready.");

    static final TableSchema TABLE = Power.table("plants", KIND, "Power stations other than hydro with storage.")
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

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting> settings() {
        return List.of(Commodities.ELECTRICITY);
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
        boolean followsPower = Carbon.followsPower(world);
        world.table(TABLE).samples().forEach(row -> {
            if (row.flag(MUST_RUN)
                    && Double.isInfinite(row.number(CAPACITY))
                    && (row.has(CAPACITY) || !row.thing().everHas(BUILD_COST))) {
                problems.error(row.cell(CAPACITY), "A plant that must run needs a capacity. Enter one.");
            }
            if (followsPower && row.number(MIN_OUTPUT) < 0 && !isRegulated(world, row)) {
                problems.error(
                        row.cell(MIN_OUTPUT),
                        Numbers.format(row.number(MIN_OUTPUT))
                                + " is negative, which an unregulated plant cannot be under this CarbonRegime. Enter 0 or more, or mark the plant as regulated.");
            }
        });
    }

    private static boolean isRegulated(World world, Values row) {
        return row.has(REGULATED) ? row.flag(REGULATED) : world.places().isRegulated(row.text(NODE));
    }

    @Override
    public void enter(Economy economy, Period period) {
        economy.world().rows(TABLE, period).forEach(row -> enter(economy, period, row));
    }

    /** min_output ≤ g ≤ availability × capacity */
    private static void enter(Economy economy, Period period, Values row) {
        Actor plant = Actor.named(Role.PRODUCER, KIND, row.text(NAME))
                .at(row.text(NODE))
                .dealingIn(Power.electricity(economy))
                .ownedBy(row.text(FIRM));
        Decision output = economy.decide(plant, OUTPUT, MW, period.hourly())
                .atLeast(row, MIN_OUTPUT)
                .costs("running cost", row, COST, COST_SLOPE);
        if (row.number(FIXED_COST) != 0) {
            output.pays(Payment.Kind.COST, "fixed cost", 0, row.cell(FIXED_COST))
                    .withFixed(row.number(FIXED_COST));
        }
        Basis yearly = new Basis(period, period.hourly().weight() / HOURS_A_YEAR, false);
        Capacity capacity = new Capacity(economy, plant, row, CAPACITY, BUILD_COST, MW, yearly);
        capacity.limit(output, row.number(AVAILABILITY), row.flag(MUST_RUN), MW);
        if ((row.has(RAMP_UP) || row.has(RAMP_DOWN)) && !capacity.isUnlimited()) {
            economy.previous(plant, OUTPUT, period)
                    .ifPresent(before -> limitRamps(economy, row, output, before, capacity));
        }
        output.sells(Power.market(economy, plant.place(), period), 1, Use.PRODUCTION);
        Inputs.buy(economy, output, plant.name(), plant.place());

        double rate = row.number(EMISSIONS);
        Carbon.Claim claim = Carbon.charge(economy, output, rate, isRegulated(economy.world(), row));
        economy.report(period, (equilibrium, report) -> {
            double generated = equilibrium.value(output);
            Power.reportOutput(
                    report,
                    period,
                    plant,
                    row.text(TECHNOLOGY),
                    generated,
                    rate * generated,
                    claim.emissions(equilibrium));
        });
    }

    /** −hours × ramp_down × capacity ≤ g − previous g ≤ hours × ramp_up × capacity */
    private static void limitRamps(Economy economy, Values row, Decision output, Decision before, Capacity capacity) {
        double hours = output.basis().period().hours();
        double up = hours * row.number(RAMP_UP);
        double down = hours * row.number(RAMP_DOWN);
        if (capacity.isGiven()) {
            ramp(economy, output)
                    .plus(output)
                    .minus(before)
                    .atLeast(Double.isInfinite(down) ? -down : -down * capacity.given())
                    .atMost(Double.isInfinite(up) ? up : up * capacity.given())
                    .setBy(row.cell(RAMP_DOWN), row.cell(RAMP_UP));
            return;
        }
        if (Double.isFinite(up)) {
            capacity.within(ramp(economy, output).plus(output).minus(before), up)
                    .setBy(row.cell(RAMP_UP));
        }
        if (Double.isFinite(down)) {
            capacity.within(ramp(economy, output).plus(before).minus(output), down)
                    .setBy(row.cell(RAMP_DOWN));
        }
    }

    private static Limit ramp(Economy economy, Decision output) {
        return economy.limit(output.actor(), "ramping", MW, output.basis());
    }
}
