package io.walras.sectors.power;

import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReservoirsTest {
    /** A lake with 100 MWh to use, against demand of 100 − Q by night and 160 − Q by day. */
    private static final Sketch LAKE = Sketch.trading("electricity", "A").with("""
            # periods
            period
            night
            day
            # demand
            place,commodity,period,intercept,slope
            A,electricity,,100,1
            A,electricity,day,160,
            # reservoirs
            reservoir,node,firm,volume_max,initial,inflow
            Lake,A,Hydro,1000,500,50
            """);

    @Test
    void waterLevelsThePrice() {
        LAKE.solve()
                .hasPrices(80, 80)
                .has("generation", "output", 20, 80)
                .has("stocks", "level", 530, 500)
                .has("stocks", "value", 80, 80);
    }

    @Test
    void efficiencyTurnsVolumeIntoEnergy() {
        LAKE.variant("# reservoirs\nreservoir,efficiency,final\nLake,0.5,400")
                .solve()
                .hasPrices(80, 80)
                .has("stocks", "value", 40, 40);
    }

    @Test
    void pumpingPaysWhenThePriceGapCoversItsLoss() {
        LAKE.variant("""
                # reservoirs
                reservoir,inflow,pump_rate,pump_energy
                Lake,0,0.5,1.25
                # plants
                plant,period,node,cost
                Wind,night,A,40
                """).solve().hasPrices(40, 50).has("generation", "output", List.of("Lake"), -137.5, 110);
    }

    @Test
    void aStrategicFirmSpillsUnlessARuleStopsIt() {
        Sketch wet =
                LAKE.variant("# reservoirs\nreservoir,inflow\nLake,100\n# firms\nfirm,strategic_reservoirs\nHydro,yes");
        wet.solve().has("generation", "output", 50, 80).has("markups", "markup", 50, 80);
        wet.variant("# hydro_rules\nfirm,node,min_energy\nHydro,A,200").solve().has("generation", "output", 85, 115);
        wet.set("MarketPower", "off").solve().has("generation", "output", 70, 130);
    }
}
