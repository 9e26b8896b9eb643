package io.walras.sectors.water;

import static io.walras.market.world.Places.NODE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Limit;
import io.walras.market.model.Role;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.sectors.common.Building;
import io.walras.sectors.common.BuildingChecks;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Kinds;
import io.walras.sectors.common.Stock;
import io.walras.tables.Column;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;

/** A dam supplies water now, or keeps it for when it is worth more. What it cannot hold spills. */
public final class Dams implements AgentType {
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
            .and(Building.columns("unit", "money/unit"))
            .overTime();

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void check(World world, Problems problems) {
        world.commodities().require(Kinds.WATER, world.table(TABLE), problems);
        world.requireInEveryPeriod(TABLE, problems);
        world.requireOrder(
                world.rows(TABLE).stream()
                        .filter(row -> !Building.mayBuild(row.entity()))
                        .toList(),
                MINIMUM,
                CAPACITY,
                problems);
        BuildingChecks.check(world, TABLE, CAPACITY, problems);
        Stock.warnOfEmptying(world, TABLE, TERMINAL_VALUE, problems);
        Stock.warnOfOverfilling(world, TABLE, INITIAL, CAPACITY, problems);
    }

    @Override
    public void enter(Economy economy) {
        economy.rows(TABLE).forEach(row -> enter(economy, row, Kinds.the(Kinds.WATER, economy)));
    }

    /** stock ≤ previous stock + weight × (inflow − supplied) */
    private static void enter(Economy economy, InputRow row, Commodity water) {
        Agent dam = economy.agent(Role.PRODUCER, row).at(row.text(NODE)).dealingIn(water);
        Variable supplied = dam.decides("supply");
        dam.sells(supplied, economy.markets().at(row.text(NODE), water), Use.PRODUCTION)
                .bears("supply cost", supplied, row.get(COST));
        Agent lake = dam.counting(water.unit(), TimeWeight.STOCK);
        Stock stock =
                new Stock(lake, "stock", new Capacity(dam, row, CAPACITY), row.get(INITIAL)).atLeast(row.get(MINIMUM));
        Parameter inflow = row.get(INFLOW).times(Parameter.WEIGHT);
        Limit balance = lake.keeps(
                        "water balance",
                        stock.opening().minus(supplied.times(Parameter.WEIGHT)).minus(stock.level()))
                .atLeast(inflow.negated())
                .valuedAs(Stock.WATER_VALUE);
        lake.leaves(stock.closing(), row.get(TERMINAL_VALUE));
        stock.looksAhead(row, row.get(MINIMUM), Parameter.ONE, inflow);
        stock.report(balance, Parameter.WEIGHT);
    }
}
