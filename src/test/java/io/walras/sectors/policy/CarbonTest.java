package io.walras.sectors.policy;

import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CarbonTest {
    /** Home is regulated, with gas at 30 (0.5 t). Abroad has coal at 20 (1 t) and 50 MW of wind. Each uses 100 MW. */
    private static final Sketch BORDER = Sketch.trading("electricity").with("""
            # nodes
            node,regulated
            Home,yes
            Abroad,no
            # lines
            line,from,to
            Tie,Abroad,Home
            # demand
            place,commodity,quantity
            Home,electricity,100
            Abroad,electricity,100
            # plants
            plant,node,capacity,cost,emissions
            Gas,Home,,30,0.5
            Coal,Abroad,,20,1
            Wind,Abroad,50,0,0
            # settings
            setting,value
            CarbonPrice,40
            DefaultEmissionRate,0.2
            """);

    @ParameterizedTest
    @CsvSource({
        "none,                  150,  0, 20",
        "uniform,                75, 75, 50",
        "local,                 150,  0, 20",
        "border_differentiated, 150, 10, 28",
        "border_uniform,        150, 20, 28"
    })
    void eachRegimeChargesWhatItSees(String regime, double emitted, double claimed, double paidAtHome) {
        BORDER.set("CarbonRegime", regime)
                .solve()
                .hasSummary("emissions", emitted)
                .hasSummary("claimed_emissions", claimed)
                .hasSummary("government_revenue", 40 * claimed)
                .has("consumption", "price", List.of("Home"), paidAtHome);
    }

    @Test
    void windThatClaimsTheDeliveriesEarnsThePremium() {
        BORDER.set("CarbonRegime", "border_differentiated")
                .solve()
                .hasPrices(20, 20)
                .has("profits", "profit", List.of("Wind"), 50 * 28);
    }

    @Test
    void aCapHoldsOnEachPathAndItsPriceIsTheirSum() {
        // Only the calm path needs to switch from coal to gas, at 20 a tonne.
        BORDER.variant("""
                # periods
                period,parent,probability
                windy,,0.75
                calm,,0.25
                # plants
                plant,period,capacity
                Wind,calm,0
                # settings
                setting,value
                CarbonPrice,0
                CarbonCap,160
                """)
                .solve()
                .hasSummary("carbon_price", 0.25 * 20)
                .hasSummary("emissions", 0.75 * 150 + 0.25 * 160);
    }
}
