package io.walras.sectors.power;

import static io.walras.market.Results.figure;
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
import io.walras.tables.Column;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import java.util.List;

/** What the agents of the power sector have in common. */
final class Power {
    static final String MW = "MW";
    static final String PER_MWH = "money/MWh";
    static final String EMISSIONS = "emissions";
    static final String CLAIMED_EMISSIONS = "claimed_emissions";

    static final Column FIRM = Column.text("firm", "Its owner.");

    private static final Column EMITTED = figure(EMISSIONS, "t/h", "What is really emitted.");
    private static final Column CLAIMED = figure(CLAIMED_EMISSIONS, "t/h", "What the carbon regime charges for.");

    static final TableSchema GENERATION = Results.table(
                    Sector.POWER, "generation", "The output of plants and reservoirs.")
            .keyedBy(Results.PERIOD, label("plant", "The plant or reservoir."))
            .with(
                    Results.NODE,
                    Results.FIRM,
                    label("technology", "As given; hydro for a reservoir."),
                    figure("output", MW, "Net of pumping."),
                    EMITTED,
                    CLAIMED);

    static final TableSchema NODE_POWER = Results.table(
                    Sector.POWER, "node_power", "Emissions, trade and hydro output by node.")
            .keyedBy(Results.PERIOD, Results.NODE)
            .with(
                    EMITTED,
                    CLAIMED,
                    figure("net_imports", MW, "Over lines and from outside."),
                    figure("net_hydro", MW, "Reservoirs' output less pumping."));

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
