package io.walras.sectors.water;

import static io.walras.market.Places.NODE;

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
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.List;

/** A dam supplies water now, or keeps it for when it is worth more. What it cannot hold spills. */
public final class Dams implements Agent {
    private static final Column NAME = Column.text("dam", "The dam's name.");
    private static final Column CAPACITY = Column.number("capacity", Range.LIMIT, "unit", "The most it holds.");
    private static final Column MINIMUM = Column.number(
                    "minimum", Range.NOT_NEGATIVE, "unit", "The least it must hold.")
            .orElse(0);
    private static final Column INITIAL = Column.number(
                    "initial", Range.NOT_NEGATIVE, "unit", "The stock before the first period.")
            .orElse(0);
    private static final Column INFLOW = Column.number("inflow", Range.ANY, "unit", "What flows in during a period.")
            .orElse(0);
    private static final Column COST = Column.number("cost", Range.ANY, "money/unit", "The cost of supplying a unit.")
            .orElse(0);
    private static final Column TERMINAL_VALUE = Column.number(
                    "terminal_value", Range.ANY, "money/unit", "The worth of a unit left at the end.")
            .orElse(0);

    private static final TableSchema TABLE = TableSchema.of(Sector.WATER, "dams", "dam", "Storages that supply water.")
            .keyedBy(NAME)
            .with(NODE, CAPACITY, MINIMUM, INITIAL, INFLOW, COST, TERMINAL_VALUE)
            .overTime();

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void check(World world, Problems problems) {
        world.commodities().require(Commodity.Kind.WATER, world.table(TABLE), problems);
        world.requireInEveryPeriod(TABLE, problems);
        Horizon.warnOfEmptying(world, TABLE, TERMINAL_VALUE, problems);
        world.table(TABLE).samples().forEach(row -> World.requireOrder(row, MINIMUM, CAPACITY, problems));
    }

    @Override
    public void enter(Economy economy, Period period) {
        economy.world()
                .commodities()
                .of(Commodity.Kind.WATER)
                .ifPresent(water ->
                        economy.world().rows(TABLE, period).forEach(row -> enter(economy, period, row, water)));
    }

    /** stock ≤ previous stock + weight × (inflow − supplied) */
    private static void enter(Economy economy, Period period, Values row, Commodity water) {
        Actor dam = Actor.named(Role.PRODUCER, "dam", row.text(NAME))
                .at(row.text(NODE))
                .dealingIn(water);
        Decision supplied =
                economy.decide(dam, "supply", water.unit(), period.each()).costs("supply cost", row, COST);
        supplied.sells(economy.markets().at(dam.place(), water, period), 1, Use.PRODUCTION);
        Decision stock = economy.decide(dam, "stock", water.unit(), period.once())
                .atLeast(row, MINIMUM)
                .atMost(row, CAPACITY);
        Limit balance = economy.limit(dam, "water balance", water.unit(), period.once())
                .plus(economy.previousStock(stock, row, INITIAL))
                .minus(period.weight(), supplied)
                .minus(stock)
                .atLeast(-period.weight() * row.number(INFLOW))
                .setBy(row.cell(INFLOW))
                .valuedAs(PriceName.WATER_VALUE);
        economy.valueAtEnd(stock, row.number(TERMINAL_VALUE), row.cell(TERMINAL_VALUE));
        economy.report(
                period,
                (equilibrium, report) -> report.add(
                        Results.STOCKS,
                        period.name(),
                        dam.kind(),
                        dam.name(),
                        dam.place(),
                        water.name(),
                        equilibrium.value(stock),
                        Results.orBlank(row.number(CAPACITY)),
                        equilibrium.dual(balance)));
    }
}
