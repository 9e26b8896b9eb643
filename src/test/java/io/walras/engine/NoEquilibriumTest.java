package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.tables.ResultTable;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a run says when limits conflict, or when profit has none. */
class NoEquilibriumTest {
    /** Afar needs 40 MW; its own plant has 11, and the line from the dam carries 20. */
    private static final Sketch SHORTAGE =
            Sketch.trading("electricity", "Afar", "Dam").with("""
            # periods
            period
            2016-Belg
            # demand
            place,commodity,quantity
            Afar,electricity,40
            # plants
            plant,node,capacity
            Diesel,Afar,11
            Turbines,Dam,500
            # lines
            line,from,to,capacity
            North,Dam,Afar,20
            """);

    @Test
    void aShortageNamesTheDemandTheLimitsAndTheAmounts() {
        Outcome outcome = impossible(SHORTAGE);
        assertThat(outcome.message())
                .isEqualTo("Fixed demand for electricity at Afar in 2016-Belg is 40 MW, but at most 31 MW is possible,"
                        + " given the capacity of line North (20 MW) and the capacity of plant Diesel (11 MW).");
        assertThat(cells(outcome))
                .containsExactly(
                        "demand, row 2, column quantity",
                        "lines, row 2, column capacity",
                        "plants, row 2, column capacity");
    }

    @Test
    void aCauseInAVariantPointsThere() {
        Outcome outcome = impossible(SHORTAGE.variant("# lines\nline,capacity\nNorth,5"));
        assertThat(outcome.findings()).extracting(Problem::at).contains(new Cell(1, "lines", 2, "capacity"));
    }

    @Test
    void aSurplusThatCannotBeThrownAway() {
        assertThat(impossible(SHORTAGE.variant("# plants\nplant,capacity,must_run\nDiesel,70,yes"))
                        .message())
                .isEqualTo("Output of plant Diesel in 2016-Belg is 70 MW, but at most 40 MW is possible, given the"
                        + " fixed demand for electricity at Afar (40 MW).");
    }

    @Test
    void aCapBelowWhatFixedDemandNeeds() {
        Sketch capped = SHORTAGE.variant("# plants\nplant,capacity,emissions\nDiesel,100,1")
                .set("CarbonCap", 15);
        assertThat(impossible(capped).message())
                .isEqualTo("Fixed demand for electricity at Afar in 2016-Belg is 40 MW, but at most 35 MW is possible,"
                        + " given the capacity of line North (20 MW) and the carbon cap (15 t).");
    }

    @Test
    void aDamThatCannotKeepItsMinimum() {
        Sketch city = Sketch.trading("water", "City").with("""
                # periods
                period,year
                first,2030
                second,2031
                # demand
                place,commodity,intercept,slope,min
                City,water,10,0.1,60
                # dams
                dam,node,initial,minimum,inflow
                Lake,City,100,30,10
                """);
        assertThat(impossible(city).message())
                .isEqualTo("Demand for water at City in second must be at least 60, but at most 30 is possible, given"
                        + " the initial stock of dam Lake (100), the inflow of dam Lake (10) and the minimum of dam"
                        + " Lake (30).");
    }

    @Test
    void aReservoirThatCannotReachItsFinalLevel() {
        Sketch hydro = SHORTAGE.variant("""
                # lines
                line,capacity
                North,99
                # reservoirs
                reservoir,node,initial,final,inflow
                Lake,Dam,10,50,5
                """);
        assertThat(impossible(hydro).message())
                .isEqualTo("Level of reservoir Lake in 2016-Belg must be at least 50, but at most 15 is possible,"
                        + " given the initial level of reservoir Lake (10) and the inflow of reservoir Lake (5).");
    }

    @Test
    void aReservoirWithNoSpillwayOverflows() {
        Sketch flood = SHORTAGE.variant("""
            # lines
            line,capacity
            North,99
            # reservoirs
            reservoir,node,capacity,volume_max,initial,inflow,spill_max
            Lake,Dam,10,100,100,25,0
            """);
        Outcome outcome = impossible(flood);
        assertThat(outcome.message())
                .isEqualTo(
                        "Reservoir Lake overflows in 2016-Belg by 15, given the volume max of reservoir Lake (100), the capacity of reservoir Lake (10 MW) and the initial level of reservoir Lake (100). Raise its spill_max, or leave that blank, to let it spill.");
        assertThat(cells(outcome)).first().isEqualTo("reservoirs, row 2, column spill_max");
        assertThat(impossible(flood.variant("# reservoirs\nreservoir,initial,final,inflow\nLake,130,0,0"))
                        .message())
                .startsWith("Reservoir Lake overflows in 2016-Belg by 20");
    }

    @Test
    void aDamThatEvaporatesRunsDry() {
        assertThat(impossible(Sketch.trading("water", "A").with("# dams\ndam,node,initial,inflow\nLake,A,10,-25"))
                        .message())
                .isEqualTo(
                        "Dam Lake runs dry in period 1: its inflow takes 15 more than it can spare, given the initial stock of dam Lake (10).");
    }

    @Test
    void aPlantThatIsNotAvailableIsBlamedOnThat() {
        Sketch calm = SHORTAGE.variant("# plants\nplant,capacity,availability\nDiesel,100,0");
        assertThat(cells(impossible(calm)))
                .contains("plants, row 2, column availability")
                .doesNotContain("plants, row 2, column capacity");
        Outcome solved = calm.variant("# plants\nplant,cost\nTurbines,5\n# lines\nline,capacity\nNorth,99")
                .solve()
                .outcome();
        assertThat(solved.table("limits")
                        .where("name", "Diesel")
                        .labels("column")
                        .text(0))
                .isEqualTo("availability");
    }

    @Test
    void aHerdThatCannotGrowToItsMinimum() {
        Sketch herd = Sketch.trading("milk", "A").with("# herds\nplace,initial,minimum,birth_rate\nA,100,150,0.2");
        assertThat(impossible(herd).message())
                .isEqualTo("Herd at A in period 1 must be at least 150 head, but at most 120 head is possible, given"
                        + " the initial herd at A (100 head).");
    }

    @Test
    void aFixedDemandWithNoSupplyAtAll() {
        Sketch empty = Sketch.trading("teff", "A").with("# demand\nplace,commodity,quantity\nA,teff,5");
        assertThat(impossible(empty).message())
                .isEqualTo("Fixed demand for teff at A in period 1 is 5, but nothing can supply it.");
    }

    @Test
    void aWorldPriceAboveAnUnlimitedSuppliersCost() {
        Outcome outcome = impossible(Sketch.trading("coffee", "Farm", "Port").with("""
                # demand
                place,commodity,intercept,slope
                Port,coffee,100,0
                # suppliers
                supplier,node,commodity,cost
                Growers,Farm,coffee,60
                # roads
                road,from,to,cost
                Highway,Farm,Port,10
                """));
        assertThat(outcome.message())
                .isEqualTo("Profit has no limit in period 1: the demand for coffee at Port brings 100 a unit, the flow"
                        + " of road Highway costs 10 a unit and the supply of supplier Growers costs 60 a unit, and"
                        + " nothing limits the amount. Give one of them a limit or a slope.");
        assertThat(cells(outcome))
                .containsExactlyInAnyOrder(
                        "demand, row 2, column max",
                        "roads, row 2, column capacity",
                        "suppliers, row 2, column capacity");
    }

    @Test
    void aStoreWhoseTerminalValueIsAboveTheCostOfFillingIt() {
        Sketch hoard = Sketch.trading("teff", "A").with("""
                # suppliers
                supplier,node,commodity,cost
                Imports,A,teff,60
                # stores
                node,commodity,terminal_value
                A,teff,70
                """);
        assertThat(impossible(hoard).message())
                .isEqualTo("Profit has no limit in period 1: the stock for teff at A brings 70 a unit and the supply"
                        + " of supplier Imports costs 60 a unit, and nothing limits the amount. Give one of them a"
                        + " limit or a slope.");
    }

    private static Outcome impossible(Sketch scenario) {
        Outcome outcome = scenario.outcome();
        assertThat(outcome.verdict()).as(outcome.message()).isEqualTo(Outcome.Verdict.INFEASIBLE);
        assertThat(outcome.tables()).extracting(ResultTable::name).containsExactly("summary");
        return outcome;
    }

    private static List<String> cells(Outcome outcome) {
        return outcome.findings().stream()
                .filter(Problem::isError)
                .map(cause -> cause.at().describe())
                .toList();
    }
}
