package io.walras.sectors.power;

import static io.walras.market.world.Places.NODE;
import static io.walras.sectors.common.Sales.FIRM;
import static io.walras.sectors.power.Power.MW;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Limit;
import io.walras.market.model.Market;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Stock;
import io.walras.sectors.policy.Carbon;
import io.walras.sectors.policy.Firms;
import io.walras.tables.Column;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;

/** Hydro with storage, and batteries: water is released when the price is above its value, and pumped when below. */
public final class Reservoirs implements AgentType {
    static final String KIND = "reservoir";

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
                    "pump_rate",
                    Range.NOT_NEGATIVE.likelyPercentFrom(15),
                    "1/h",
                    "The most pumped in an hour, as a share of volume_max.")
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
        Stock.warnOfOverfilling(world, TABLE, INITIAL, VOLUME_MAX, problems);
        Stock.checkCycles(world, TABLE, INITIAL, problems);
        for (InputRow row : world.rows(TABLE)) {
            Stock.warnOfWeights(world, row, PUMP_RATE, problems);
            warnOfGain(row.during(row.where(PUMP_RATE, rate -> rate > 0)), problems);
        }
    }

    private static void warnOfGain(InputRow row, Problems problems) {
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

        Agent lake = reservoir.counting("", TimeWeight.STOCK);
        Stock stock = new Stock(lake, "level", new Capacity(lake, row, VOLUME_MAX), row.get(INITIAL))
                .atLeast(row.get(VOLUME_MIN));
        Capacity turbines = new Capacity(reservoir, row, CAPACITY);
        Variable generated = reservoir.decides("output");
        turbines.limit(generated, Parameter.ONE);
        generated.atMost(efficiency, idle);
        Agent pump = reservoir.during(row.where(PUMP_RATE, rate -> rate > 0)).counting("an hour", TimeWeight.HOURLY);
        Variable pumped = pump.decides("pumping").atMost(mostPumped);
        Limit balance = lake.keeps(
                        "water balance",
                        stock.opening()
                                .times(kept)
                                .plus(pumped.times(hours))
                                .minus(generated.times(perMegawatt))
                                .minus(stock.level()))
                .atLeast(inflow.negated())
                .atMost(spillway.minus(inflow))
                .valuedAs(Stock.WATER_VALUE);
        Parameter last = finalLevel(economy.world(), row);
        stock.endsAtLeast(last);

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
        stock.looksAhead(row, floor, kept, inflow.plus(mostPumped.times(hours)));
        stock.leavesRoom(row, row.get(VOLUME_MAX), kept, mostShed.minus(inflow));

        Power.reportOutput(
                reservoir, "hydro", generated.minus(used), Expression.zero(), claimed, turbines, Parameter.ONE);
        stock.report(balance, hours);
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
