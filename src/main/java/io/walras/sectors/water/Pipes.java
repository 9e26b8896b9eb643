package io.walras.sectors.water;

import static io.walras.market.Places.FROM;
import static io.walras.market.Places.TO;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Period;
import io.walras.market.Places;
import io.walras.market.Role;
import io.walras.market.World;
import io.walras.sectors.trade.Inputs;
import io.walras.sectors.trade.Link;
import io.walras.tables.Column;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.List;

/** A pipe carries water one way. */
public final class Pipes implements Agent {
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
            .overTime();

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void check(World world, Problems problems) {
        world.commodities().require(Commodity.Kind.WATER, world.table(TABLE), problems);
        world.table(TABLE).samples().forEach(pipe -> Places.checkEnds(pipe, problems));
    }

    @Override
    public void enter(Economy economy, Period period) {
        for (Values row : economy.world().rows(TABLE, period)) {
            Commodity water =
                    economy.world().commodities().of(Commodity.Kind.WATER).orElseThrow();
            Actor pipe = Actor.named(Role.MERCHANT, "pipe", row.text(NAME));
            Decision flow = Link.carry(economy, pipe, row, water, period, false, row.number(LOSS))
                    .atMost(row, CAPACITY)
                    .costs("transport", row, COST);
            Inputs.buy(economy, flow, pipe.name(), row.text(FROM));
            Link.report(economy, row, water.name(), List.of(new Link.Way(flow)));
        }
    }
}
