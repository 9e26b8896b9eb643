package io.walras.sectors.power;

import static io.walras.market.world.Places.NODE;
import static io.walras.sectors.policy.Firms.FIRM;
import static io.walras.sectors.power.Power.MW;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Limit;
import io.walras.market.model.Market;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Horizon;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.sectors.common.Lookahead;
import io.walras.sectors.common.Stocks;
import io.walras.sectors.policy.Carbon;
import io.walras.sectors.policy.Firms;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;

/** Hydro with storage, and batteries: water is released when the price is above its value, and pumped when below. */
public final class Reservoirs implements AgentType {
    static final String KIND = "reservoir";

    private static final String FIRST_LEVEL = "level at the start";
    private static final String VOLUME = "volume";

    private static final Column NAME = Column.text("reservoir", "The reservoir's name.");
    private static final Column CAPACITY = Column.number("capacity", Range.LIMIT, MW, "The size of its turbines.");
    private static final Column VOLUME_MAX = Column.number("volume_max", Range.LIMIT, VOLUME, "The most it holds.");
    private static final Column VOLUME_MIN = Column.number(
                    "volume_min", Range.NOT_NEGATIVE, VOLUME, "The least it must hold.")
            .orElse(0);
    private static final Column INITIAL = Column.number(
            "initial",
            Range.NOT_NEGATIVE,
            VOLUME,
            "The level before the first period. Blank: the same as after the last.");
    private static final Column FINAL =
            Column.number("final", Range.NOT_NEGATIVE, VOLUME, "The least level at the end. Blank: the initial one.");
    private static final Column INFLOW = Column.number("inflow", Range.ANY, "volume/h", "What flows in each hour.")
            .orElse(0);
    private static final Column EFFICIENCY = Column.number(
                    "efficiency", Range.NOT_NEGATIVE, "MWh/volume", "The energy from a unit released.")
            .orElse(1);
    private static final Column PUMP_RATE = Column.number(
                    "pump_rate", Range.NOT_NEGATIVE, "1/h", "The most pumped in an hour, as a share of volume_max.")
            .orElse(0);
    private static final Column PUMP_ENERGY = Column.number(
                    "pump_energy", Range.NOT_NEGATIVE, "MWh/volume", "The energy to pump a unit.")
            .orElse(1);
    private static final Column LOSS = Column.number(
                    "loss", Range.SHARE, "1/h", "The share of the level that is lost each hour.")
            .orElse(0);
    private static final Column SPILL_MAX =
            Column.number("spill_max", Range.LIMIT, "volume/h", "The most spilled in an hour.");
    private static final Column COST = Column.number(
                    "cost", Range.ANY, Power.PER_MWH, "The running cost of its turbines.")
            .orElse(0);

    static final TableSchema TABLE = Power.table("reservoirs", KIND, "Hydro with storage, pumped hydro and batteries.")
            .keyedBy(NAME)
            .with(
                    NODE,
                    FIRM,
                    CAPACITY,
                    VOLUME_MAX,
                    VOLUME_MIN,
                    INITIAL,
                    FINAL,
                    INFLOW,
                    EFFICIENCY,
                    PUMP_RATE,
                    PUMP_ENERGY,
                    LOSS,
                    SPILL_MAX,
                    COST);

    public static final Firms.Assets STRATEGIC =
            Firms.assets(TABLE, "strategic_reservoirs", "Whether it does with its reservoirs.");

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void check(World world, Problems problems) {
        Power.require(world, TABLE, problems);
        world.requireInEveryPeriod(TABLE, problems);
        world.requireOrder(TABLE, VOLUME_MIN, VOLUME_MAX, problems);
        world.requireOrder(TABLE, FINAL, VOLUME_MAX, problems);
        Stocks.warnOfOverfilling(world, TABLE, INITIAL, VOLUME_MAX, problems);
        PeriodSet roots = PeriodSet.of(world.timeline().roots());
        for (InputRow row : world.rows(TABLE)) {
            InputRow first = row.during(roots);
            if (!first.periods().isEmpty() && !first.has(INITIAL)) {
                if (world.timeline().branches()) {
                    problems.error(
                            first.cell(INITIAL),
                            "A blank initial level makes the reservoir cyclic, which a tree of periods cannot be. Enter a level.");
                }
                Horizon.refuse(
                        world, first.cell(INITIAL), "a cyclic reservoir, which a blank initial level makes", problems);
            }
            checkPumping(world, row.during(row.where(PUMP_RATE, rate -> rate > 0)), problems);
        }
    }

    /** A lake that its pump could not half fill in the whole horizon has room for any daily cycle, however weighted. */
    private static void checkPumping(World world, InputRow row, Problems problems) {
        double horizon = world.timeline().periods().stream()
                .mapToDouble(period -> period.hours() * period.weight())
                .sum();
        row.where(PUMP_RATE, rate -> rate * horizon >= 0.5).where(Parameter.WEIGHT, weight -> weight > 1).stream()
                .findFirst()
                .ifPresent(
                        period -> problems.warning(
                                row.get(PUMP_RATE).cell(period),
                                "This reservoir pumps in periods with a weight above 1, such as "
                                        + Names.quote(period.name()) + ". That stands for "
                                        + Numbers.format(period.weight())
                                        + " such periods in a row, so it cannot fill and empty within each day, and earns up to "
                                        + Numbers.format(period.weight())
                                        + " times too little. List the periods in their order with a weight of 1, or multiply its volumes by the weight and divide its pump_rate by it."));
        Parameter efficiency = row.get(EFFICIENCY);
        row.periods()
                .where(efficiency.minus(row.get(PUMP_ENERGY)), gain -> gain > 0)
                .forEach(
                        period -> problems.warning(
                                efficiency.cell(period),
                                "A unit released gives " + Numbers.format(efficiency.at(period))
                                        + " MWh, more than the pump_energy that pumps it back, so this makes power from nothing. For an efficiency of 90%, enter 0.9."));
    }

    @Override
    public void enter(Economy economy) {
        economy.rows(TABLE).forEach(row -> enter(Power.generator(economy, row), row));
    }

    /** level = (1 − loss)^H × previous + H × (inflow + pumped − released − spilled), with 0 ≤ spilled ≤ spill_max */
    private static void enter(Agent reservoir, InputRow row) {
        Economy economy = reservoir.economy();
        Parameter hours = Parameter.HOURS.times(Parameter.WEIGHT);
        Parameter efficiency = row.get(EFFICIENCY);
        PeriodSet idle = economy.world().timeline().periods().where(efficiency, energy -> energy == 0);
        Parameter perMegawatt = Parameter.ZERO.during(idle, hours.over(efficiency));
        Parameter kept = row.get(LOSS).complement().toThe(hours);
        Parameter inflow = row.get(INFLOW).times(hours);
        Parameter spillway = row.get(SPILL_MAX).times(hours);
        Parameter mostPumped = row.get(PUMP_RATE).times(row.get(VOLUME_MAX));

        Agent lake = reservoir.counting("", TimeWeight.ONCE);
        Variable level = lake.decides("level").from(row.get(VOLUME_MIN)).atMost(row.get(VOLUME_MAX));
        Variable generated =
                reservoir.decides("output").atMost(row.get(CAPACITY)).atMost(efficiency, idle);
        Agent pump = reservoir.during(row.where(PUMP_RATE, rate -> rate > 0)).counting("an hour", TimeWeight.HOURLY);
        Variable pumped = pump.decides("pumping").atMost(mostPumped);
        Limit balance = lake.keeps(
                        "water balance",
                        levelBefore(level, row)
                                .times(kept)
                                .plus(pumped.times(hours))
                                .minus(generated.times(perMegawatt))
                                .minus(level))
                .atLeast(inflow.negated())
                .atMost(spillway.minus(inflow))
                .valuedAs(Stocks.WATER_VALUE);
        Parameter last = finalLevel(economy.world(), row);
        level.atLeast(last, economy.leaves());

        Market market = Power.market(economy, row.text(NODE));
        Expression used = pumped.times(row.get(PUMP_ENERGY));
        reservoir.sells(generated, market, Use.PRODUCTION).bears("running cost", generated, row.get(COST));
        pump.buys(used, market, Use.STORAGE);
        Expression claimed =
                Carbon.charge(generated, Parameter.ZERO, Carbon.isRegulated(economy.world(), row.text(NODE)));

        // Each later year ends a plan, which must reach the final level too.
        PeriodSet yearEnds = economy.world().timeline().periods().where(Period::endsYear);
        Parameter floor = row.get(VOLUME_MIN).max(last.during(yearEnds, Parameter.ZERO));
        Parameter mostShed = spillway.plus(row.get(CAPACITY).times(perMegawatt));
        new Lookahead(row, floor, kept, inflow.plus(mostPumped.times(hours))).keep(lake, level);
        new Lookahead(row, row.get(VOLUME_MAX).negated(), kept, mostShed.minus(inflow)).keep(lake, level.negated());

        Power.reportOutput(reservoir, "hydro", generated.minus(used), Expression.zero(), claimed);
        Stocks.report(level, row.get(VOLUME_MAX), balance::dual);
    }

    /** With no initial level, the level at the start is free, and is the level at the end. */
    private static Expression levelBefore(Variable level, InputRow row) {
        Economy economy = level.agent().economy();
        Period root = economy.periods().get(0).root();
        if (!Double.isNaN(row.get(INITIAL).at(root))) {
            return level.previous(row.get(INITIAL));
        }
        Agent cycle = level.as(Variable.Trait.STOCK).agent().counting("", TimeWeight.PATH);
        Variable start = cycle.during(economy.starts())
                .decides(FIRST_LEVEL)
                .ofEitherSign()
                .as(Variable.Trait.STOCK);
        cycle.during(economy.leaves())
                .keeps(
                        "worth at the other end of the cycle",
                        level.minus(start.throughTime().over(leaf -> List.of(root))))
                .equalTo(Parameter.ZERO);
        return level.previous().plus(start);
    }

    /** The final level, or else the initial one, or else none. */
    private static Parameter finalLevel(World world, InputRow row) {
        PeriodSet all = world.timeline().periods();
        Parameter initial = row.get(INITIAL).takenFrom(Period::root);
        return row.get(FINAL)
                .during(
                        all.where(row.get(FINAL), Double::isFinite),
                        initial.during(all.where(initial, Double::isFinite), Parameter.ZERO));
    }
}
