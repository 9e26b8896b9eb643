package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.ScenarioReader;
import io.walras.tables.Layer;
import io.walras.testing.Shared;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With limited foresight an agent keeps what costs nothing to keep, and what its own later limits need. */
class LaterLimitsTest {
    private static final String YEARS =
            "# periods\nperiod,year\na,2030\nb,2031\nc,2032\n# settings\nsetting,value\nForesight,1\n";
    private static final Sketch POWER = Sketch.trading("electricity", "A").with(YEARS);
    private static final Sketch WATER = Sketch.trading("water", "A").with(YEARS);
    private static final Sketch BEEF = Sketch.trading("beef", "A").with(YEARS + """
            # commodities
            commodity,kind
            beef,beef
            # demand
            place,commodity,intercept,slope
            A,beef,5000,1
            """);

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-3, 1e6})
    void aLakeWithRoomSpillsNothingInAnyUnit(double unit) {
        POWER.with("""
                # demand
                place,commodity,year,quantity
                A,electricity,,10
                A,electricity,2032,65
                # plants
                plant,node,cost
                diesel,A,200
                # reservoirs
                reservoir,node,year,volume_max,initial,final,inflow,cost,efficiency
                lake,A,,%s,%s,0,0,1,%s
                lake,A,2030,,,,%s,,
                """.formatted(100 * unit, 50 * unit, 1 / unit, 40 * unit))
                .solve()
                .hasSummary("cost", 85)
                .has("stocks", "level", 80 * unit, 70 * unit, 5 * unit);
    }

    @Test
    void freeWindIsUsedBeforeStoredWater() {
        POWER.with("""
                # demand
                place,commodity,quantity
                A,electricity,10
                # plants
                plant,node,year,capacity
                wind,A,2030,50
                # reservoirs
                reservoir,node,initial,final
                lake,A,20,0
                """).solve().has("stocks", "level", 20, 10, 0);
    }

    @Test
    void aDamAndAStoreKeepWhatNobodyWantsYet() {
        WATER.with("""
                # demand
                place,commodity,year,quantity
                A,water,,0
                A,water,2032,100
                # suppliers
                supplier,node,commodity,cost
                tanker,A,water,9
                # dams
                dam,node,capacity,initial
                Lake,A,100,70
                # stores
                node,commodity,initial
                A,water,30
                """).solve().hasSummary("cost", 0).has("stocks", "level", 30, 70, 30, 70, 0, 0);
    }

    @Test
    void aDamHoldsBackForARisingMinimumAndForEvaporation() {
        WATER.with("""
                # demand
                place,commodity,intercept,slope
                A,water,1000,1
                # dams
                dam,node,year,initial,minimum,inflow
                Lake,A,,100,0,-5
                Lake,A,2032,,60,
                """).solve().has("stocks", "level", 70, 65, 60);
    }

    @Test
    void aLakeHoldsBackWhatItsLossesWillTake() {
        POWER.with("""
                # demand
                place,commodity,intercept,slope
                A,electricity,1000,1
                # reservoirs
                reservoir,node,initial,final,loss
                lake,A,200,10,0.5
                """).solve().has("stocks", "level", 40, 20, 10);
    }

    @Test
    void aLakeWithNoSpillwayLeavesRoomForAFlood() {
        POWER.with("""
                # commodities
                commodity,kind,free_disposal
                electricity,electricity,yes
                # reservoirs
                reservoir,node,year,capacity,volume_max,initial,final,inflow,spill_max
                lake,A,,30,100,90,0,0,0
                lake,A,2032,,,,,90,
                """).solve().has("stocks", "level", 70, 40, 100);
    }

    @Test
    void aHerderKeepsEnoughToMeetEveryLaterMinimum() {
        BEEF.with("# herds\nplace,initial,minimum,birth_rate,beef_yield\nA,100,30,0.2,0.25")
                .solve()
                .has("herds", "herd", 120, 30, 30);
        BEEF.with("""
                # herds
                place,year,initial,minimum,birth_rate,min_slaughter,beef_yield
                A,,100,0,0.6,0.1,0.25
                A,2032,,180,,,
                """).solve().has("herds", "herd", 160, 120, 180);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theFoodCaseHasAnEquilibriumHoweverShortThePlans(int foresight) {
        Layer food = new ScenarioReader(Engine.catalog())
                .read(Shared.COMMITTED.resolve("cases/food-features/scenario"))
                .layer();
        Sketch farsighted = new Sketch(List.of(food));
        assertThat(farsighted.set("Foresight", foresight).solve().summary("welfare"))
                .isBetween(0.0, farsighted.solve().summary("welfare"));
    }

    @Test
    void aHerdThatNobodyWantsIsKept() {
        BEEF.with("# herds\nplace,initial\nA,100")
                .solve()
                .has("herds", "herd", 100, 100, 100)
                .has("herds", "slaughter", 0, 0, 0);
    }

    @Test
    void aSlowPlantStartsInTimeForItsLaterMinimum() {
        POWER.with("""
                # demand
                place,commodity,quantity
                A,electricity,100
                # plants
                plant,node,year,cost,capacity,min_output,ramp_up
                coal,A,,90,100,0,0.3
                coal,A,2032,,,80,
                gas,A,,50,,,
                """).solve().has("generation", "output", List.of("coal"), 20, 50, 80);
    }

    @Test
    void aFarmerLeavesRoomForALongFallow() {
        Sketch.trading("teff", "A").with(YEARS + """
                # demand
                place,commodity,intercept,slope
                A,teff,10,0
                # land
                place,area,fallow_share,fallow_years
                A,100,1.5,3
                # crops
                place,commodity,yield,cost
                A,teff,1,1
                """).solve().has("crops", "area", 100, 50, 0);
    }

    @Test
    void aLimitThatNoCareCouldMeetIsToldInItsOwnYear() {
        Outcome outcome = WATER.with("# dams\ndam,node,year,initial,minimum\nLake,A,,10,0\nLake,A,2032,,60")
                .outcome();
        assertThat(outcome.message())
                .startsWith(
                        "In the plan made in 2032: Stock of dam Lake in c must be at least 60, but at most 10 is possible");
    }
}
