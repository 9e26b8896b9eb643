package io.walras.sectors.power;

import static io.walras.market.Places.NODE;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity;
import io.walras.market.Economy;
import io.walras.market.Period;
import io.walras.market.Role;
import io.walras.market.Use;
import io.walras.market.World;
import io.walras.tables.Column;
import io.walras.tables.Problems;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import io.walras.tables.Values;
import java.util.List;

/** Fixed trade with the world outside, paid at the node's price. */
public final class NetImports implements Agent {
    private static final Column QUANTITY = Column.number(
                    "quantity", Type.Range.ANY, Power.MW, "What comes in; negative for exports.")
            .mandatory();

    private static final TableSchema TABLE = Power.table(
                    "net_imports", "net import", "Fixed power from outside the model.")
            .keyedBy(NODE)
            .with(QUANTITY);

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void check(World world, Problems problems) {
        Power.require(world, TABLE, problems);
    }

    @Override
    public void enter(Economy economy, Period period) {
        for (Values row : economy.world().rows(TABLE, period)) {
            Actor outside = Actor.local(
                    Role.OUTSIDE,
                    "outside",
                    row.text(NODE),
                    Power.electricity(economy).name());
            economy.decide(outside, "net import", Power.MW, period.hourly())
                    .fixedAt(row.number(QUANTITY), row.cell(QUANTITY))
                    .sells(Power.market(economy, outside.place(), period), 1, Use.TRANSPORT);
        }
        economy.world()
                .commodities()
                .of(Commodity.Kind.ELECTRICITY)
                .ifPresent(power -> economy.report(period, (equilibrium, report) -> {
                    for (String node : economy.world().places().nodes()) {
                        double arriving = economy.markets().trades(node, power, period).stream()
                                .filter(trade -> trade.is(Use.TRANSPORT))
                                .mapToDouble(trade -> trade.coefficient() * equilibrium.value(trade.decision()))
                                .sum();
                        report.accumulate(Power.NODE_POWER, List.of(period.name(), node), 0, 0, arriving, 0);
                    }
                }));
    }
}
