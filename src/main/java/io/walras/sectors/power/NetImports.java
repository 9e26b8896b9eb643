package io.walras.sectors.power;

import static io.walras.market.world.Places.NODE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Role;
import io.walras.market.model.Use;
import io.walras.market.world.InputRow;
import io.walras.market.world.World;
import io.walras.sectors.common.Kinds;
import io.walras.tables.Column;
import io.walras.tables.Problems;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.util.List;

/** Fixed trade with the world outside, paid at the node's price. */
public final class NetImports implements AgentType {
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
    public void enter(Economy economy) {
        for (InputRow row : economy.rows(TABLE)) {
            Agent outside = economy.agent(AgentId.local(Role.OUTSIDE, "outside", row.text(NODE), ""), row.periods())
                    .dealingIn(Power.electricity(economy));
            outside.sells(
                    outside.decides("net import").fixedAt(row.get(QUANTITY)),
                    Power.market(economy, row.text(NODE)),
                    Use.TRANSPORT);
        }
        if (economy.world().commodities().of(Kinds.ELECTRICITY).isPresent()) {
            Power.reportNodes(economy);
        }
    }
}
