package io.walras.sectors.power;

import static io.walras.market.Places.NODE;
import static io.walras.sectors.power.Power.FIRM;
import static io.walras.sectors.power.Power.MW;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Horizon;
import io.walras.market.Limit;
import io.walras.market.Period;
import io.walras.market.PriceName;
import io.walras.market.Results;
import io.walras.market.Role;
import io.walras.market.Use;
import io.walras.market.World;
import io.walras.tables.Column;
import io.walras.tables.Problems;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.List;
import java.util.Optional;

/** Hydro with storage, and batteries: water is released when the price is above its value, and pumped when below. */
public final class Reservoirs implements Agent {
    static final String KIND = "reservoir";

    private static final String LEVEL = "level";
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

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void check(World world, Problems problems) {
        Power.require(world, TABLE, problems);
        world.requireInEveryPeriod(TABLE, problems);
        world.table(TABLE).samples().forEach(row -> {
            World.requireOrder(row, VOLUME_MIN, VOLUME_MAX, problems);
            World.requireOrder(row, FINAL, VOLUME_MAX, problems);
        });
        for (Period root : world.timeline().siblings(world.timeline().periods().get(0))) {
            world.rows(TABLE, root).stream().filter(row -> !row.has(INITIAL)).forEach(row -> {
                if (world.timeline().branches()) {
                    problems.error(
                            row.cell(INITIAL),
                            "A blank initial level makes the reservoir cyclic, which a tree of periods cannot be. Enter a level.");
                }
                Horizon.refuse(
                        world, row.cell(INITIAL), "a cyclic reservoir, which a blank initial level makes", problems);
            });
        }
    }

    @Override
    public void enter(Economy economy, Period period) {
        economy.world().rows(TABLE, period).forEach(row -> enter(economy, period, row));
    }

    /** level ≤ (1 − loss)^H × previous + H × (inflow + pumped − released), the rest being spilled */
    private static void enter(Economy economy, Period period, Values row) {
        Commodity power = Power.electricity(economy);
        Actor reservoir = Actor.named(Role.PRODUCER, KIND, row.text(NAME))
                .at(row.text(NODE))
                .dealingIn(power)
                .ownedBy(row.text(FIRM));
        double hours = period.hours() * period.weight();
        double efficiency = row.number(EFFICIENCY);
        Decision level = economy.decide(reservoir, LEVEL, "", period.once())
                .atLeast(row, VOLUME_MIN)
                .atMost(row, VOLUME_MAX);
        Decision generated = economy.decide(reservoir, "output", MW, period.hourly())
                .atMost(efficiency > 0 ? row.number(CAPACITY) : 0, row.cell(CAPACITY))
                .costs("running cost", row, COST);
        generated.sells(Power.market(economy, reservoir.place(), period), 1, Use.PRODUCTION);
        Limit balance = economy.limit(reservoir, "water balance", "", period.once())
                .plus(Math.pow(1 - row.number(LOSS), hours), levelBefore(economy, period, row, level))
                .minus(efficiency > 0 ? hours / efficiency : 0, generated)
                .minus(level)
                .atLeast(-hours * row.number(INFLOW))
                .atMost(hours * (row.number(SPILL_MAX) - row.number(INFLOW)))
                .setBy(row.cell(INFLOW), row.cell(SPILL_MAX))
                .valuedAs(PriceName.WATER_VALUE);
        Optional<Decision> pumped = pump(economy, period, row, reservoir);
        pumped.ifPresent(pumping -> balance.plus(hours, pumping));
        if (economy.isLeaf(period)) {
            end(economy, period, row, level);
        }
        Carbon.Claim claim =
                Carbon.charge(economy, generated, 0, economy.world().places().isRegulated(reservoir.place()));
        economy.report(period, (equilibrium, report) -> {
            double output = equilibrium.value(generated)
                    - row.number(PUMP_ENERGY) * pumped.map(equilibrium::value).orElse(0.0);
            Power.reportOutput(report, period, reservoir, "hydro", output, 0, claim.emissions(equilibrium));
            report.add(
                    Results.STOCKS,
                    period.name(),
                    KIND,
                    reservoir.name(),
                    reservoir.place(),
                    power.name(),
                    equilibrium.value(level),
                    Results.orBlank(row.number(VOLUME_MAX)),
                    equilibrium.dual(balance));
        });
    }

    /** pumped ≤ pump_rate × volume_max */
    private static Optional<Decision> pump(Economy economy, Period period, Values row, Actor reservoir) {
        if (row.number(PUMP_RATE) == 0) {
            return Optional.empty();
        }
        Decision pumped = economy.decide(reservoir, "pumping", "an hour", period.hourly())
                .atMost(row.number(PUMP_RATE) * row.number(VOLUME_MAX), row.cell(PUMP_RATE));
        pumped.buys(Power.market(economy, reservoir.place(), period), row.number(PUMP_ENERGY), Use.STORAGE);
        return Optional.of(pumped);
    }

    private static Decision levelBefore(Economy economy, Period period, Values row, Decision level) {
        boolean cyclic = period.parent().isEmpty() && !row.has(INITIAL);
        return cyclic
                ? economy.decide(level.actor(), FIRST_LEVEL, "", period.overPath())
                        .ofEitherSign()
                : economy.previousStock(level, row, INITIAL);
    }

    /** The last level is at least the final one; a cyclic one is also the level at the start. */
    private static void end(Economy economy, Period leaf, Values row, Decision level) {
        Period root = leaf.path().reduce((later, earlier) -> earlier).orElseThrow();
        Values first = row.thing().in(root.moment()).orElseThrow();
        if (row.has(FINAL)) {
            level.atLeast(row, FINAL);
        } else if (first.has(INITIAL)) {
            level.atLeast(first, INITIAL);
        }
        economy.find(level.actor(), FIRST_LEVEL, root)
                .ifPresent(start -> economy.limit(
                                level.actor(), "worth at the other end of the cycle", "", leaf.overPath())
                        .plus(level)
                        .minus(start)
                        .equalTo(0));
    }
}
