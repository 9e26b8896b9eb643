package io.walras.formats.pypsa;

import static io.walras.formats.Samples.READER;
import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.cost;
import static io.walras.formats.Samples.file;
import static io.walras.formats.Samples.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.walras.formats.input.Imported;
import io.walras.testing.Shared;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes rules. Unless a test works one out, a cost is PyPSA 1.1.2's, less the capital cost of the least sizes. */
class PypsaLimitsTest {
    /** wind, lake (N) ---- line ---- (S) gas, oil, load. The wind and the line are extendable. */
    private static final String NETWORK = "buses.csv|name,v_nom,x,y/N,380,10,54/S,380,11,48|"
            + "network.csv|name,pypsa_version/n,1.1.2|"
            + "snapshots.csv|,snapshot,objective,stores,generators/0,a,2,2,1/1,b,2,2,3|"
            + "carriers.csv|name,co2_emissions,water/gas,0.2,2/hydro,0,1/wind,0,0|"
            + "generators.csv|name,bus,p_nom,carrier,marginal_cost,efficiency,p_nom_extendable,capital_cost/wind,N,0,wind,0,1,True,10/gas,S,100,gas,50,0.5,False,0/oil,S,100,,80,1,False,0|"
            + "generators-p_max_pu.csv|,wind/0,1/1,0.1|"
            + "loads.csv|name,bus,p_set/homes,S,50|"
            + "lines.csv|name,bus0,bus1,x,length,s_nom_extendable,s_nom_min,capital_cost/1,N,S,1,100,True,10,60|"
            + "storage_units.csv|name,bus,p_nom,max_hours,efficiency_store,carrier,state_of_charge_initial,inflow/lake,N,10,4,0.9,hydro,30,2|";

    private static final String DECADES =
            "snapshots.csv|,period,timestep,objective,stores,generators/0,2030,0,1,1,1/1,2030,1,1,1,1/2,2040,0,1,1,1/3,2040,1,2,2,2|"
                    + "investment_periods.csv|period,objective,years/2030,8,10/2040,5,10|"
                    + "generators-p_max_pu.csv|,wind/0,1/1,0.1/2,0/3,1|";

    /** Names and texts by turns, with a slash for each line's end. Later files replace earlier ones. */
    private static Imported read(String changes) {
        String[] parts = (NETWORK + changes).split("\\|", -1);
        Map<String, String> files = new TreeMap<>();
        for (int i = 0; i + 1 < parts.length; i += 2) {
            files.put(parts[i], parts[i + 1].replace('/', '\n'));
        }
        return READER.read(
                "test",
                files.entrySet().stream()
                        .map(entry -> file(entry.getKey(), entry.getValue()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "6400.00;shapes.csv|name",
                "6700.00;global_constraints.csv|name,type,carrier_attribute,sense,constant/g,primary_energy,water,<=,0",
                "6450.00;global_constraints.csv|name,type,carrier_attribute,sense,constant/g,operational_limit,hydro,==,5",
                "7600.00;global_constraints.csv|name,type,carrier_attribute,sense,constant/g,transmission_volume_expansion_limit,AC,<=,2000",
                "7400.00;global_constraints.csv|name,type,carrier_attribute,sense,constant/g,transmission_expansion_cost_limit,AC,<=,1500",
                "7040.00;buses.csv|name,v_nom,nom_max_wind/N,380,25/S,380,",
                "7840.00;generators.csv|name,bus,p_nom,marginal_cost,e_sum_min,e_sum_max/wind,N,100,0,,40/gas,S,100,50,,/oil,S,100,80,70,",
                "6510.00;generators-p_set.csv|,wind/0,/1,3",
                "6950.00;storage_units-state_of_charge_set.csv|,lake/0,/1,35",
                "7700.00;storage_units-p_set.csv|,lake/0,/1,-3",
                "6800.00;storage_units-p_store_set.csv|,lake/0,/1,4",
                "7000.00;storage_units-p_dispatch_set.csv|,lake/0,/1,4",
                "7390.00;storage_units.csv|name,bus,p_nom,inflow,spill_cost,sign/lake,N,10,30,7,0.5",
                "4913.26;links.csv|name,bus0,bus1,p_nom_extendable,p_nom_min,capital_cost,p_min_pu,efficiency/dc,N,S,True,10,1,-1,0.9|links-p_max_pu.csv|,dc/0,1/1,-0.5",
                "5781.09;stores.csv|name,bus,e_nom_extendable,capital_cost/tank,S,True,2|stores-e_max_pu.csv|,tank/0,0.5/1,1|stores-e_set.csv|,tank/0,/1,12",
                "8500.00;global_constraints.csv|name,type,carrier_attribute,sense,constant/g,primary_energy,co2_emissions,>=,70",
                "7150.00;lines-s_max_pu.csv|,1/0,0.8/1,1",
                "4250.00;storage_units.csv|name,bus,p_nom_extendable,capital_cost,max_hours,state_of_charge_initial/lake,S,True,30,inf,90"
            })
    void limitsAndSetPointsCostWhatTheyDoInPypsa(double cost, String changes) {
        assertThat(cost(read(changes))).isCloseTo(cost, within(1e-2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "61100.00;shapes.csv|name",
                "68200.00;storage_units.csv|name,bus,p_nom_extendable,capital_cost,max_hours,cyclic_state_of_charge_per_period/b,S,True,10,2,True",
                "51100.00;stores.csv|name,bus,e_nom_extendable,capital_cost,e_initial,build_year/tank,S,True,2,40,2040",
                "61800.00;carriers.csv|name,max_growth/wind,20",
                "65600.00;global_constraints.csv|name,sense,constant,investment_period/g,<=,40,2040",
                "61800.00;global_constraints.csv|name,type,carrier_attribute,sense,constant,investment_period/g,tech_capacity_expansion_limit,wind,<=,20,2040"
            })
    void soDoThoseOverInvestmentPeriods(double cost, String changes) {
        assertThat(cost(read(DECADES + changes))).isCloseTo(cost, within(1e-2));
    }

    @Test
    void pypsasExampleWithSetPointsOfStorageGivesItsCost() {
        assertThat(cost(READER.read(Shared.path("outside/pypsa/storage-hvdc"))))
                .isCloseTo(14670549.72, withinPercentage(1e-4));
    }

    @Test
    void aRuleReadsAsItsConstraint() {
        assertThat(lines(
                        read(
                                "global_constraints.csv|name,type,carrier_attribute,sense,constant/km,transmission_volume_expansion_limit,AC,<=,2000"),
                        "rules"))
                .containsExactly(
                        "rule|formula|over|auctioned|max", "km|100 * investments.built[kind=line, name=1]|all|no|1000");
    }

    /** Only the shortest of these links is worth building, and with 20 MW it does what the line does with a limit of 2,000. */
    @Test
    void aLimitTooLongForOneFormulaIsAddedUpInParts() {
        String links = IntStream.range(0, 120)
                .mapToObj(k -> "/link " + k + ",N,S,True,60," + (219 - k))
                .collect(Collectors.joining());
        Imported imported = read(
                "lines.csv|name|links.csv|name,bus0,bus1,p_nom_extendable,capital_cost,length" + links
                        + "|global_constraints.csv|name,type,carrier_attribute,sense,constant/km,transmission_volume_expansion_limit,AC,<=,2000");

        assertThat(lines(imported, "rules")).hasSizeGreaterThan(3);
        assertThat(cost(imported)).isCloseTo(7600 + 10 * 60, within(1e-2));
    }

    /** The line's susceptance is 380², so this angle lets it carry 20 MW, as that limit does. */
    @Test
    void anAngleLimitCountsInTheReleasesThatHeedIt() {
        String line = "lines.csv|name,bus0,bus1,x,s_nom_extendable,s_nom_min,capital_cost,v_ang_max/1,N,S,1,True,10,60,"
                + Math.toDegrees(20.0 / (380 * 380));
        assertThat(cost(read(line))).isCloseTo(6400, within(1e-2));
        assertThat(cost(read(line + "|network.csv|name,pypsa_version/n,1.3.0"))).isCloseTo(7600, within(1e-2));
    }

    /** Giving 3 MW for two hours saves as much gas. */
    @Test
    void soDoesTheSetPointOfAStore() {
        String store = "stores.csv|name,bus,e_nom,e_initial/tank,S,10,10|stores-p_set.csv|,tank/0,0/1,3";
        assertThat(cost(read(store + "|network.csv|name,pypsa_version/n,1.3.0")))
                .isCloseTo(6400 - 2 * 3 * 50, within(1e-2));
        assertThat(read(store).conversions()).anyMatch(sentence -> sentence.contains("only for the power flow"));
    }

    /** All 90 MW are built. */
    @Test
    void aNegativeCostOfBuildingIsAGain() {
        String lines =
                "storage_units.csv|name|lines.csv|name,bus0,bus1,x,s_nom_extendable,s_nom_min,s_nom_max,capital_cost/1,N,S,1,True,10,100,";
        assertThat(cost(read(lines + "-2"))).isCloseTo(cost(read(lines + "0")) - 2 * 90, within(1e-2));
    }

    /** From 0 the wind needs 60 MW to fill the line at once, and then gives 6 MW in the second snapshot. */
    @Test
    void anExtendableUnitRampsFromItsInitialPower() {
        Imported imported = read(
                "storage_units.csv|name|lines.csv|name,bus0,bus1,x,s_nom/1,N,S,1,30|"
                        + "generators.csv|name,bus,p_nom,marginal_cost,p_nom_extendable,capital_cost,p_init,ramp_limit_up/wind,N,0,0,True,20,0,0.5/gas,S,100,50,False,0,,");
        assertThat(cost(imported)).isCloseTo(60 * 20 + 2 * 50 * (20 + 44), within(1e-2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "global_constraints.csv|name,type/g,budget;A global constraint of the type \"budget\" is not supported",
                "global_constraints.csv|name,sense/g,<;A sense other than",
                "global_constraints.csv|name,carrier_attribute/g,sulphur;no column of the carriers",
                "global_constraints.csv|name,investment_period/g,2050;An investment period that the network does not have",
                "buses.csv|name,nom_max_wnd/N,5/S,;names no carrier",
                "lines.csv|name,bus0,bus1,x,length,s_nom_extendable,s_nom_set/1,N,S,1,3,True,10|global_constraints.csv|name,type,carrier_attribute,sense,constant/km,transmission_volume_expansion_limit,AC,<=,20;what it covers is fixed at 30"
            })
    void aLimitThatMakesNoSenseIsRefused(String changes, String message) {
        assertRefused(() -> read(changes)).contains(message);
    }
}
