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
import io.walras.formats.input.InputFile;
import io.walras.tables.Numbers;
import io.walras.tables.Sheet;
import io.walras.testing.Shared;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class PypsaTest {
    /**
     * <pre>
     * wind, battery (N) ---- line ---- (S) gas, load        two snapshots of two hours
     *                  \--- link -->--/
     * </pre>
     */
    public static final Map<String, String> NETWORK = Map.of(
            "buses.csv", "name,v_nom,x,y\nN,380,10,54\nS,380,11,48\n",
            "snapshots.csv",
                    ",snapshot,objective,stores,generators\n0,2030-01-01 00:00:00,2,2,2\n1,2030-01-01 02:00:00,2,2,2\n",
            "carriers.csv", "name,co2_emissions\ngas,0.2\n",
            "generators.csv",
                    "name,bus,p_nom,carrier,marginal_cost,efficiency,active\nwind,N,100,,0,1,True\ngas,S,100,gas,50,0.5,True\nold,S,100,,1,1,False\n",
            "generators-p_max_pu.csv", ",wind\n0,1\n1,0\n",
            "loads.csv", "name,bus,p_set\nhomes,S,20\nmill,S,\n",
            "loads-p_set.csv", ",mill\n0,30\n1,40\n",
            "lines.csv", "name,bus0,bus1,type,length,s_nom\n1,N,S,Al/St 240/40 4-bundle 380.0,100,30\n",
            "links.csv", "name,bus0,bus1,p_nom,efficiency,marginal_cost\n1,N,S,10,0.9,1\n",
            "storage_units.csv",
                    "name,bus,p_nom,max_hours,efficiency_store,efficiency_dispatch,marginal_cost\nbattery,N,10,4,0.9,0.8,2\n");

    /** Takes names and texts by turns, in the place of the network's own. */
    private static List<InputFile> network(String... changes) {
        Map<String, String> files = new TreeMap<>(NETWORK);
        for (int i = 0; i < changes.length; i += 2) {
            files.put(changes[i], changes[i + 1].replace("/", "\n"));
        }
        return files.entrySet().stream()
                .map(entry -> file(entry.getKey(), entry.getValue()))
                .toList();
    }

    @Test
    void whatChangesBetweenSnapshotsBecomesASeries() {
        Imported imported = READER.read("test", network());

        assertThat(lines(imported, "nodes")).containsExactly("node|latitude|longitude", "N|54|10", "S|48|11");
        assertThat(lines(imported, "series"))
                .containsExactly("period|load S|availability wind", "2030-01-01 00:00|50|1", "2030-01-01 02:00|60|0");
        assertThat(imported.conversions())
                .contains(
                        "generators.csv: 2 rows became plants or processes, and 1 that are not active were left out.");
    }

    /**
     * At first the line and the link are full and gas makes 11 MW. Then the battery gives back 7.2 MW, and gas makes 52.8.
     * The other cases change one thing, and their costs follow in the same way.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6428.8|shapes.csv|name",
                "6428.8|loads-p_set.csv|,mill,,/0,30,,/1,40,,",
                "6428.8|loads.csv|Our loads/Name,Bus,P Set/homes,S,20/mill,S,",
                "6497.92|storage_units.csv|name,bus,p_nom,max_hours,p_min_pu,efficiency_dispatch,marginal_cost,state_of_charge_initial,standing_loss/b,N,10,4,0,0.8,2,20,0.1",
                "6428.8|loads.csv|name,bus,p_set,sign/homes,S,-20,1/mill,S,,",
                "4628.8|stores.csv|name,bus,e_nom/tank,N,36",
                "7588.8|generators-ramp_limit_up.csv|,gas/0,0.3/1,0.3",
                "6178.8|generators.csv|name,bus,p_nom,marginal_cost,p_nom_extendable,p_nom_max,capital_cost/wind,N,100/gas,S,100,50/new,S,0,0,True,5,150",
                "12246.48|generators-marginal_cost_quadratic.csv|,gas/0,1/1,1"
            })
    void theCostIsThatOfPypsasProblem(double cost, String file, String text) {
        assertThat(cost(READER.read("test", network(file, text)))).isCloseTo(cost, within(1e-2));
    }

    /** These costs are those that PyPSA 1.1.2 finds, less the capital cost of the least sizes. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6168.8|links.csv|name,bus0,bus1,p_nom,efficiency,marginal_cost,p_min_pu/1,S,N,10,0.9,1,-1",
                "5808.8|links.csv|name,bus0,bus1,p_nom_extendable,capital_cost,p_min_pu,p_max_pu/1,S,N,True,20,-0.8,0.8",
                "6300.23|lines.csv|name,bus0,bus1,x,s_nom_extendable,s_nom_min,s_max_pu,capital_cost/1,N,S,1,True,10,0.7,20",
                "4680|storage_units.csv|name,bus,p_nom_extendable,p_nom_mod,max_hours,efficiency_store,capital_cost/b,N,True,8,4,0.9,30",
                "4978.8|stores.csv|name,bus,e_nom,e_min_pu,marginal_cost,marginal_cost_storage/tank,N,20,-0.5,3,1",
                "7808.8|generators-p_set.csv|,gas/0,25/1,",
                "12808.8|generators.csv|name,bus,p_nom,marginal_cost,sign/wind,N,100,0,1/gas,S,200,50,0.5",
                "9308.8|generators.csv|name,bus,p_nom,marginal_cost,p_init,ramp_limit_down/wind,N,100,0,,/gas,S,100,50,60,0.2",
                "2940|snapshots.csv|,snapshot,objective,stores,generators/0,0,3,2,1/1,1,0.5,1,1"
            })
    void planningAndConversionCostWhatTheyDoInPypsa(double cost, String file, String text) {
        assertThat(cost(READER.read("test", network(file, text)))).isCloseTo(cost, within(1e-2));
    }

    /** Likewise. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "42580|storage_units.csv|name,bus,p_nom,max_hours,cyclic_state_of_charge_per_period/b,N,10,4,True",
                "41380|storage_units.csv|name,bus,p_nom_extendable,capital_cost,build_year,cyclic_state_of_charge/b,N,True,10,2040,True",
                "43815.2|stores.csv|name,bus,e_nom,e_initial,standing_loss,build_year/tank,S,20,10,0.1,2040",
                "43795.2|lines.csv|name,bus0,bus1,x,s_nom_extendable,capital_cost,build_year,lifetime/old,N,S,1,True,10,2020,15/new,N,S,2,True,20,2035,40"
            })
    void assetsComeAndGoBetweenInvestmentPeriods(double cost, String file, String text) {
        List<InputFile> decades = network(
                "snapshots.csv",
                ",period,timestep,objective,stores,generators/0,2030,0,1,1,1/1,2030,1,1,1,1/2,2040,0,1,1,1/3,2040,1,2,2,2",
                "investment_periods.csv",
                "period,objective,years/2030,8,10/2040,5,10",
                "generators-p_max_pu.csv",
                ",wind/0,1/1,0/2,0/3,1",
                "loads-p_set.csv",
                ",mill/0,30/1,40/2,40/3,30",
                file,
                text);

        assertThat(cost(READER.read("test", decades))).isCloseTo(cost, within(1e-2));
    }

    /** Gas would emit 51.04 t, so 27.6 MWh move to a clean plant that costs 30 more. */
    @Test
    void aLimitOnEmissionsBinds() {
        List<InputFile> capped = network(
                "generators.csv",
                NETWORK.get("generators.csv") + "clean,S,100,,80",
                "global_constraints.csv",
                "name,type,carrier_attribute,sense,constant/co2,primary_energy,co2_emissions,<=,40");

        assertThat(cost(READER.read("test", capped))).isCloseTo(6428.8 + 27.6 * 30, within(1e-2));
    }

    @Test
    void impedancesComeFromTypesAndTaps() {
        String transformers =
                "name,bus0,bus1,type,x,s_nom,tap_ratio/own,N,S,,0.1,50,1.25/typed,N,S,\"63 MVA 110|20 kV\"";
        List<InputFile> files = new ArrayList<>(network());
        files.add(file("transformers.csv", transformers.replace('/', '\n').replace('|', '/')));
        Sheet lines = READER.read("test", files).layer().sheet("lines").orElseThrow();

        assertThat(lines.rows().stream()
                        .limit(3)
                        .mapToDouble(row -> Numbers.parse(row.cell(lines.indexOf("susceptance"))))
                        .toArray())
                .containsExactly(new double[] {380 * 380 / 24.6, 50 / 0.125, 63 / 0.1119537}, within(1e-3));
    }

    @Test
    void theGermanGridGivesPypsasOwnCost() {
        assertThat(cost(READER.read(Shared.path("outside/pypsa/scigrid-de"))))
                .isCloseTo(6684817.32, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "generators.csv|name,bus,committable/coal,S,True|committable is not supported",
                "generators.csv|name,bus,p_nom,p_set/wind,N,100,5|A static p_set",
                "generators.csv|name,bus,p_nom_extendable,overnight_cost/wind,N,True,5|without a discount_rate",
                "generators.csv|name,bus,p_nom_extendable,p_nom_min,p_nom_max,p_nom_mod/wind,N,True,5,9,10|sizes that is empty",
                "generators-marginal_cost-pw.csv|a/1|generators-marginal_cost-pw.csv: This part",
                "links.csv|name,bus0,bus1,bus2,delay2/chp,N,S,N,1|delay2 is not supported",
                "lines.csv|name,bus0,bus1,type/1,N,S,rope|\"rope\"",
                "investment_periods.csv|period/2030|An investment period without snapshots",
                "snapshots.csv|,snapshot,objective,stores/0,a,2,0/1,b,2,1|A weighting of 0",
                "loads-p_set.csv|,mill/0,30|no row for the snapshot",
                "loads-p_set.csv|,MILL/0,30/1,40|\"MILL\" is not in loads.csv. Did you mean \"mill\"?",
                "generators.csv|name,bus,p_nom/turbines,N,100|\"wind\" is not in generators.csv",
                "loads-p_set.csv|Our loads,/,mill/0,30/1,40|3 rows below the first, for 2 snapshots",
                "loads-p_set.csv|,mill/0,30/1,40/1,50|3 rows below the first, for 2 snapshots",
                "snapshots.csv|,snapshot|2 rows below the first, for 1 snapshot",
                "loads-p_set.csv|,mill,mill/0,30,1/1,40,2|column mill: This column is there twice",
                "loads.csv|name,bus|belong to loads.csv, which is missing or empty"
            })
    void whatWouldChangeTheAnswerIsRefusedByName(String file, String text, String message) {
        assertRefused(() -> READER.read("test", network(file, text))).contains(message);
    }

    @Test
    void aColumnThatIsNotUsedIsListed() {
        List<InputFile> misspelt = network("generators.csv", "name,bus,p_nom,marginal_cots/wind,N,100,0/gas,S,100,50");

        assertThat(READER.read("test", misspelt).conversions())
                .filteredOn(sentence -> sentence.contains("not used"))
                .containsExactly("generators.csv: these columns were not used: \"marginal_cots\".");
    }
}
