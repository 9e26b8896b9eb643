package io.walras.sectors.water;

import static io.walras.market.world.Places.FROM;
import static io.walras.market.world.Places.TO;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Role;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Places;
import io.walras.market.world.World;
import io.walras.sectors.common.Building;
import io.walras.sectors.common.BuildingChecks;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Inputs;
import io.walras.sectors.common.Kinds;
import io.walras.sectors.common.Link;
import io.walras.tables.Column;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;

/** A pipe carries water one way. */
public final class Pipes implements AgentType {
    private static final Column NAME = Column.text("pipe", "The pipe's name.");
    private static final Column CAPACITY =
            Column.number("capacity", Range.LIMIT, "unit", "The most that is sent in a period.");
    private static final Column COST = Column.number(
                    "cost", Range.NOT_NEGATIVE, "money/unit", "The cost of sending a unit.")
            .orElse(0);
    private static final Column LOSS =
            Column.number("loss", Range.SHARE, "", "The share that leaks.").orElse(0);

    private static final TableSchema TABLE = TableSchema.of(
                    Sector.WATER, "pipes", "pipe", "Links that carry water, one way.")
            .keyedBy(NAME)
            .with(FROM, TO, CAPACITY, COST, LOSS)
            .and(Building.columns("unit", "money/unit"))
            .overTime();

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void check(World world, Problems problems) {
        world.commodities().require(Kinds.WATER, world.table(TABLE), problems);
        BuildingChecks.check(world, TABLE, CAPACITY, problems);
        world.table(TABLE).samples().forEach(pipe -> Places.checkEnds(pipe, problems));
    }

    @Override
    public void enter(Economy economy) {
        for (InputRow row : economy.rows(TABLE)) {
            Commodity water = Kinds.the(Kinds.WATER, economy);
            Agent pipe = economy.agent(Role.MERCHANT, row).dealingIn(water);
            Variable flow = Link.carry(pipe, row, water, false, row.get(LOSS));
            pipe.bears("transport", flow, row.get(COST));
            Inputs.buy(flow, row.text(NAME), row.text(FROM));
            Link.report(row, water.name(), List.of(Link.Way.within(new Capacity(pipe, row, CAPACITY), flow)));
        }
    }
}
