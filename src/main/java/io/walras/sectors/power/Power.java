package io.walras.sectors.power;

import static io.walras.market.Results.label;

import io.walras.market.Actor;
import io.walras.market.Commodities;
import io.walras.market.Commodity;
import io.walras.market.Economy;
import io.walras.market.Market;
import io.walras.market.Period;
import io.walras.market.Report;
import io.walras.market.Results;
import io.walras.market.World;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import java.util.List;

/** What the agents of the power sector have in common. */
final class Power {
    static final String MW = "MW";
    static final String PER_MWH = "money/MWh";

    static final Measure EMISSIONS = Measure.of("emissions", Aggregation.TOTAL, "t", "What is really emitted.")
            .headline();
    static final Measure CLAIMED_EMISSIONS =
            Measure.of("claimed_emissions", Aggregation.TOTAL, "t", "What the carbon regime charges for.");

    static final Column FIRM = Column.text("firm", "Its owner.");

    private static final Measure OUTPUT = Measure.of("output", Aggregation.RATE, MW, "Net of pumping.")
            .titled("Generation")
            .charted(ChartSpec.of(Form.STACK, "technology", "plant").in("Power").titled("Dispatch by {by}"));
    private static final Measure EMITTED = Measure.of("emissions", Aggregation.RATE, "t/h", EMISSIONS.help());
    private static final Measure CLAIMED =
            Measure.of("claimed_emissions", Aggregation.RATE, "t/h", CLAIMED_EMISSIONS.help());
    static final ResultSchema GENERATION = ResultSchema.of("generation", "The output of plants and reservoirs.")
            .keyedBy(Results.PERIOD, label("plant", "The plant or reservoir."))
            .labelled(Results.NODE, Results.FIRM, label("technology", "As given; hydro for a reservoir."))
            .with(OUTPUT, EMITTED, CLAIMED);

    private static final Measure NET_IMPORTS = Measure.of(
                    "net_imports", Aggregation.RATE, MW, "Over lines and from outside.")
            .charted(ChartSpec.of(Form.SEASONS, "node").in("Power"));
    private static final Measure NET_HYDRO = Measure.of(
                    "net_hydro", Aggregation.RATE, MW, "Reservoirs' output less pumping.")
            .titled("Net hydro output")
            .charted(ChartSpec.of(Form.SEASONS, "node").in("Power"));
    static final ResultSchema NODE_POWER = ResultSchema.of("node_power", "Emissions, trade and hydro output by node.")
            .keyedBy(Results.PERIOD, Results.NODE)
            .with(EMITTED, CLAIMED, NET_IMPORTS, NET_HYDRO);

    private Power() {}

    static TableSchema table(String name, String noun, String help) {
        return TableSchema.of(Sector.POWER, name, noun, help).overTime().onlyWith(Commodities.ELECTRICITY.isOn());
    }

    /** Only for use while a table of the sector has rows, when the checks have made sure that there is one. */
    static Commodity electricity(Economy economy) {
        return economy.world().commodities().of(Commodity.Kind.ELECTRICITY).orElseThrow();
    }

    static Market market(Economy economy, String node, Period period) {
        return economy.markets().at(node, electricity(economy), period);
    }

    static void require(World world, TableSchema schema, Problems problems) {
        world.commodities().require(Commodity.Kind.ELECTRICITY, world.table(schema), problems);
    }

    static void reportOutput(
            Report report,
            Period period,
            Actor generator,
            String technology,
            double output,
            double emitted,
            double claimed) {
        report.add(
                GENERATION,
                period.name(),
                generator.name(),
                generator.place(),
                generator.firm(),
                technology,
                output,
                emitted,
                claimed);
        report.accumulate(
                NODE_POWER,
                List.of(period.name(), generator.place()),
                emitted,
                claimed,
                0,
                generator.kind().equals(Reservoirs.KIND) ? output : 0);
        double hours = period.weight() * period.probability() * period.hours();
        report.tally(EMISSIONS, hours * emitted);
        report.tally(CLAIMED_EMISSIONS, hours * claimed);
    }
}
