package io.walras.sectors.power;

import static io.walras.market.model.Results.label;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Figure;
import io.walras.market.model.Market;
import io.walras.market.model.ReportedRows;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Trade;
import io.walras.market.model.Use;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Places;
import io.walras.market.world.World;
import io.walras.sectors.common.Capacity;
import io.walras.sectors.common.Kinds;
import io.walras.sectors.common.Sales;
import io.walras.sectors.policy.Carbon;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Measure;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the agents of the power sector have in common. */
final class Power {
    static final String MW = "MW";
    static final String PER_MWH = "money/MWh";

    static final Measure OUTPUT = Measure.of("output", Aggregation.RATE, MW, "Net of pumping.")
            .linear()
            .titled("Generation")
            .charted(ChartSpec.of(Form.STACK, "technology", "plant").in("Power").titled("Dispatch by {by}"));
    private static final Measure EMITTED = Measure.of("emissions", Aggregation.RATE, "t/h", Carbon.EMISSIONS.help());
    private static final Measure CLAIMED =
            Measure.of("claimed_emissions", Aggregation.RATE, "t/h", Carbon.CLAIMED_EMISSIONS.help());
    private static final Measure SIZE = Capacity.measure(MW);
    private static final Measure AVAILABLE = Capacity.available(MW, Aggregation.RATE);
    static final ResultSchema GENERATION = ResultSchema.of("generation", "The output of plants and reservoirs.")
            .keyedBy(Results.PERIOD, label("plant", "The plant or reservoir."))
            .labelled(Results.NODE, Results.FIRM, label("technology", "As given; hydro for a reservoir."))
            .with(OUTPUT, EMITTED.linear(), CLAIMED, SIZE, AVAILABLE)
            .about("plants", "reservoirs");

    private static final Measure NET_IMPORTS = Measure.of(
                    "net_imports", Aggregation.RATE, MW, "Over lines and from outside.")
            .charted(ChartSpec.of(Form.SEASONS, "node").in("Power"));
    private static final Measure NET_HYDRO = Measure.of(
                    "net_hydro", Aggregation.RATE, MW, "Reservoirs' output less pumping.")
            .titled("Net hydro output")
            .charted(ChartSpec.of(Form.SEASONS, "node").in("Power"));
    static final ResultSchema NODE_POWER = ResultSchema.of("node_power", "Emissions, trade and hydro output by node.")
            .keyedBy(Results.PERIOD, Results.NODE)
            .with(EMITTED, CLAIMED, NET_IMPORTS, NET_HYDRO)
            .about("nodes");

    private Power() {}

    static TableSchema table(String name, String noun, String help) {
        return TableSchema.of(Sector.POWER, name, noun, help).overTime().onlyWith(Kinds.POWER_SWITCH.isOn());
    }

    static Commodity electricity(Economy economy) {
        return Kinds.the(Kinds.ELECTRICITY, economy);
    }

    static Market market(Economy economy, String node) {
        return economy.markets().at(node, electricity(economy));
    }

    static void require(World world, TableSchema schema, Problems problems) {
        world.commodities().require(Kinds.ELECTRICITY, world.table(schema), problems);
    }

    static Agent generator(Economy economy, InputRow row) {
        return economy.agent(Role.PRODUCER, row)
                .at(row.text(Places.NODE))
                .dealingIn(electricity(economy))
                .ownedBy(row.text(Sales.FIRM));
    }

    static void reportOutput(
            Agent generator,
            String technology,
            Expression output,
            Expression emitted,
            Expression claimed,
            Capacity capacity,
            Parameter availability) {
        AgentId id = generator.id();
        generator
                .reports(GENERATION, id.name(), id.place(), id.firm(), technology)
                .with(OUTPUT, output)
                .with(EMITTED, emitted)
                .with(CLAIMED, claimed)
                .with(SIZE, capacity.figure(Parameter.ONE))
                .with(AVAILABLE, capacity.figure(availability));
        Carbon.tally(generator, emitted, claimed);
    }

    /** Once all of the sector has entered. */
    static void reportNodes(Economy economy) {
        Map<String, List<ReportedRows>> generators = economy.reported(GENERATION).stream()
                .collect(Collectors.groupingBy(rows -> rows.agent().place()));
        for (String node : economy.world().places().nodes()) {
            List<ReportedRows> here = generators.getOrDefault(node, List.of());
            List<Expression> arriving = economy.markets().trades(node, electricity(economy)).stream()
                    .filter(trade -> trade.use() == Use.TRANSPORT)
                    .map(Trade::expression)
                    .toList();
            economy.agent(AgentId.local(Role.MERCHANT, "grid", node, ""), economy.periods())
                    .reports(NODE_POWER, node)
                    .with(EMITTED, Figure.total(EMITTED, here))
                    .with(CLAIMED, Figure.total(CLAIMED, here))
                    .with(NET_IMPORTS, Expression.sum(arriving))
                    .with(
                            NET_HYDRO,
                            Figure.total(
                                    OUTPUT,
                                    here.stream()
                                            .filter(rows -> rows.agent().kind().equals(Reservoirs.KIND))
                                            .toList()));
        }
    }
}
