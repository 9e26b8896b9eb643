package io.walras.sectors.conversion;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StorageUnitsTest {
    /** Power costs 10 in the first period and 100 in the second. */
    private static final Sketch GRID = Sketch.trading("electricity", "A").with("""
            # periods
            period
            cheap
            dear
            # demand
            place,commodity,quantity
            A,electricity,100
            # plants
            plant,node,period,cost
            gas,A,,10
            gas,A,dear,100
            """);

    @Test
    void itFillsWhenPowerIsCheapAsFarAsItsRatesAllow() {
        GRID.with("""
                # storage_units
                storage_unit,node,commodity,capacity,charge_rate,charge_efficiency,discharge_efficiency,initial
                battery,A,electricity,100,0.5,0.8,0.5,0
                """)
                .solve()
                .has("stocks", "level", 40, 0)
                .has("generation", "output", 150, 80)
                .has("stocks", "value", 50, 50);
    }

    @Test
    void itSpillsNoMoreThanFlowsIn() {
        GRID.with("""
                # storage_units
                storage_unit,node,commodity,capacity,discharge_rate,inflow,initial
                lake,A,electricity,10,0.5,20,10
                """).solve().has("stocks", "spilled", 15, 15).has("stocks", "level", 10, 10);
    }

    @Test
    void aDailyBatteryCyclesOnEachDayOfItsStretch() {
        GRID.with("""
                # periods
                period,repeats,stretch
                cheap,91,spring
                dear,91,spring
                # storage_units
                storage_unit,node,commodity,capacity
                battery,A,electricity,100
                """).solve().hasSummary("cost", 182_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# storage_units\nstorage_unit,node,commodity,capacity,initial\ncavern,A,electricity,600,0",
                "# reservoirs\nreservoir,node,volume_max,initial,pump_rate\nlake,A,600,0,1",
                "# stores\nnode,commodity,capacity\nA,electricity,600"
            })
    void aSeasonalStockFillsOverTenDaysAndEmptiesOverFive(String stock) {
        GRID.with("# periods\nperiod,hours,repeats,stretch\ncheap,24,10,summer\ndear,24,5,winter\n" + stock)
                .solve()
                .has("stocks", "level", 60, 480)
                .hasSummary("cost", 2400 * (10 * 10 + 5 * 100) - 600 * 90);
    }

    @Test
    void itsSizeCanBeChosen() {
        GRID.with("""
                # storage_units
                storage_unit,node,commodity,discharge_rate,build_cost
                battery,A,electricity,0.25,8760
                """).solve().has("investments", "built", 400).has("stocks", "capacity", 400, 400);
    }

    @Test
    void aTreeMayNotBranchWithinAStretch() {
        assertThat(GRID.with(
                                "# periods\nperiod,parent,probability,repeats,stretch\ncheap,,,9,day\ndear,cheap,0.5,9,day\nmild,cheap,0.5,9,day")
                        .errors())
                .first()
                .asString()
                .startsWith("periods, row 3, column stretch: The tree branches within this stretch");
    }
}
