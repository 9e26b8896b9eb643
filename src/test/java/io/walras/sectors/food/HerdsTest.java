package io.walras.sectors.food;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class HerdsTest {
    /** 100 head grow by a tenth. Beef sells at 50 a head, and milk at 3 a head. */
    private static final Sketch HERD = Sketch.trading("beef", "A", "B").with("""
            # commodities
            commodity,kind
            milk,milk
            beef,beef
            # periods
            period
            one
            two
            # demand
            place,commodity,intercept,slope
            A,milk,3,0
            A,beef,100,0
            # herds
            place,initial,birth_rate,death_rate,cost,milk_yield,beef_yield
            A,100,0.15,0.05,1,1,0.5
            """);

    @Test
    void cattleAreKeptWhileTheyGainMoreThanTheyCost() {
        HERD.solve()
                .has("herds", "herd", 110, 121)
                .has("herds", "slaughter", 0, 121)
                .has("herds", "price", 2 + 1.1 * 52, 52);
    }

    @Test
    void theLeastSlaughterHoldsAndLeatherIsABenefit() {
        HERD.variant("# herds\nplace,min_slaughter,leather_yield,leather_price,terminal_value\nA,0.1,2,1,80")
                .solve()
                .has("herds", "herd", 110, 110)
                .has("herds", "slaughter", 11, 11)
                .hasSummary("welfare", 220 * 2 + 22 * 52 + 99 * 80);
    }

    @Test
    void cattleMoveToWhereTheyAreWorthMore() {
        HERD.variant("# herds\nplace,initial\nB,10\n# cattle_routes\nfrom,to,cost\nB,A,4")
                .solve()
                .has("flows", "flow", 10, 0)
                .has("herds", "price", List.of("one"), 59.2, 55.2);
    }

    @Test
    void livestockCanBeSwitchedOff() {
        assertThat(HERD.set("Livestock", "off").solve().outcome().table("herds").size())
                .isZero();
    }
}
