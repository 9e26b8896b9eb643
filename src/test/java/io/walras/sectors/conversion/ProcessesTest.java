package io.walras.sectors.conversion;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProcessesTest {
    /** Two hours. Power costs 60 and gas 30; a heat pump of 10 MW makes 3 for 1, and a boiler 0.9. */
    private static final Sketch HEAT = Sketch.trading("electricity", "A").with("""
            # commodities
            commodity,kind
            electricity,electricity
            gas,energy
            heat,energy
            # periods
            period,hours
            1,2
            # demand
            place,commodity,quantity
            A,heat,75
            # plants
            plant,node,cost
            grid,A,60
            # suppliers
            supplier,node,commodity,cost
            terminal,A,gas,27
            # processes
            process,capacity,emissions
            heat pump,10,
            boiler,,0.2
            # process_flows
            process,node,commodity,amount
            heat pump,A,electricity,-1
            heat pump,A,heat,3
            boiler,A,gas,-1
            boiler,A,heat,0.9
            """);

    @Test
    void theDearestProcessInUseSetsThePrice() {
        var answer = HEAT.solve()
                .has("processes", "activity", 10, 50)
                .hasPrices(60, 27, 30)
                .hasSummary("emissions", 20)
                .hasSummary("cost", 2 * (600 + 50 * 27));
        assertThat(answer.why("1", "price", "A", "heat")).containsExactly("price at A 30");
    }

    @Test
    void onlyTheUniformRegimeChargesAndCapsIt() {
        HEAT.set("CarbonPrice", 45)
                .solve()
                .has("prices", "price", List.of("heat"), 40)
                .hasSummary("government_revenue", 900);
        HEAT.set("CarbonPrice", 45).set("CarbonRegime", "none").solve().has("prices", "price", List.of("heat"), 30);
        HEAT.variant("# demand\nplace,commodity,intercept,slope\nA,heat,100,1")
                .set("CarbonCap", 8)
                .solve()
                .has("processes", "activity", 10, 20)
                .hasSummary("carbon_price", (52 * 0.9 - 27) / 0.2);
    }

    @Test
    void anHourlyProcessMakesGoodsByTheHourAndAMillByThePeriod() {
        HEAT.variant("""
                # commodities
                commodity
                grain
                flour
                # demand
                place,commodity,quantity
                A,flour,8
                # processes
                process,cost,emissions
                dryer,0,0
                mill,4,1
                # process_flows
                process,node,commodity,amount
                dryer,A,electricity,-1
                dryer,A,grain,1
                mill,A,grain,-1
                mill,A,flour,0.8
                """)
                .set("CarbonCap", 1000)
                .solve()
                .has("processes", "activity", 10, 50, 5, 10)
                .has("prices", "price", List.of("flour"), 80)
                .hasSummary("emissions", 30);
    }

    @Test
    void withoutElectricityWhatTradesItIsLeftOut() {
        HEAT.set("Electricity", "off").solve().has("processes", "activity", 75 / 0.9);
    }

    @Test
    void aPipelineJoinsItsNodes() {
        var answer = HEAT.variant("""
                # nodes
                node
                Port
                # suppliers
                supplier,node
                terminal,Port
                # processes
                process
                pipeline
                # process_flows
                process,node,commodity,amount
                pipeline,Port,gas,-1
                pipeline,A,gas,0.9
                """)
                .solve()
                .has("prices", "price", List.of("gas"), 30, 27)
                .has("balances", "imports", List.of("A", "gas"), 50);
        assertThat(answer.warnings()).noneMatch(warning -> warning.contains("not connected"));
    }

    @Test
    void aProcessWithNoFlowsIsRefused() {
        assertThat(HEAT.variant("# processes\nprocess\nidle").errors())
                .containsExactly(
                        "processes, row 2, column process: \"idle\" makes and uses nothing. Give it rows in process_flows, or remove it.");
    }

    @Test
    void aLoopIsRefusedOnlyIfItGains() {
        String turbine =
                "# processes\nprocess\nturbine\n# process_flows\nprocess,node,commodity,amount\nturbine,A,heat,-1\nturbine,A,electricity,";
        assertThat(HEAT.variant(turbine + 0.3).errors()).isEmpty();
        assertThat(HEAT.variant(turbine + 0.4).errors())
                .singleElement()
                .asString()
                .contains(
                        "column amount", "\"heat pump\" and \"turbine\" form a loop that makes something from nothing");
    }
}
