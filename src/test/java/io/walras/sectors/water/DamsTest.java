package io.walras.sectors.water;

import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class DamsTest {
    /** Hills (dam of 100, holding 100) --- pipe ---> City (100 − Q); then a wet or a dry year. */
    private static final Sketch DAM = Sketch.trading("water", "Hills", "City").with("""
            # periods
            period,parent,probability
            now,,1
            wet,now,0.5
            dry,now,0.5
            # dams
            dam,period,node,capacity,initial,inflow
            Upper,,Hills,100,100,0
            Upper,wet,,,,500
            # pipes
            pipe,from,to
            Main,Hills,City
            # demand
            place,commodity,intercept,slope
            City,water,100,1
            """);

    @Test
    void waterIsWorthWhatItIsExpectedToFetch() {
        // The price now equals the stock S that is kept, and S = ½ (100 − S).
        DAM.solve()
                .has("prices", "price", List.of("City"), 100 / 3.0, 0, 200 / 3.0)
                .has("stocks", "value", 100 / 3.0, 0, 200 / 3.0);
    }

    @Test
    void aPipeChargesForWhatIsSentAndLosesSome() {
        DAM.variant("# pipes\npipe,cost,loss\nMain,4,0.2")
                .solve()
                .has("prices", "price", List.of("wet"), 0, 5)
                .has("flows", "flow", List.of("wet"), 95 / 0.8);
    }

    @Test
    void theMinimumStaysInTheDam() {
        DAM.variant("# dams\ndam,minimum\nUpper,40")
                .solve()
                .has("stocks", "level", List.of("dry"), 40)
                .has("prices", "price", List.of("now", "City"), 140 / 3.0);
    }
}
