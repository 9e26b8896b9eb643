package io.walras.sectors.power;

import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinesTest {
    /**
     * <pre>
     * A (at 10) ---- B (at 30)
     *        \      /
     *        C (90 MW)
     * </pre>
     */
    private static final Sketch TRIANGLE =
            Sketch.trading("electricity", "A", "B", "C").with("""
            # plants
            plant,node,cost,emissions
            Cheap,A,10,1
            Dear,B,30,0
            # demand
            place,commodity,quantity
            C,electricity,90
            # lines
            line,from,to,capacity
            AB,A,B,
            BC,B,C,
            AC,A,C,50
            """);

    private static final Sketch AC = TRIANGLE.variant("# lines\nline,susceptance\nAB,100\nBC,100\nAC,100");

    @Test
    void controllableLinesGoRoundAFullOne() {
        TRIANGLE.solve().hasPrices(10, 10, 10);
    }

    @Test
    void aControllableLineHasItsCostAndLossEachWay() {
        TRIANGLE.with("# lines\nline,from,to,cost,loss\nCA,C,A,2,0.2")
                .solve()
                .has("prices", "price", List.of("C"), 15)
                .has("flows", "flow", -112.5);
    }

    @Test
    void anAcLoopLiftsAPriceAboveEveryCost() {
        // Two thirds of A's output and a third of B's take the line AC.
        AC.solve()
                .has("generation", "output", 60, 30)
                .hasPrices(10, 30, 50)
                .has("flows", "flow", 10, 40, 50)
                .has("flows", "shadow_price", 0, 0, 60);
    }

    @Test
    void flowFactorsOfTheSameGridGiveTheSameAnswer() {
        TRIANGLE.variant("""
                # flow_factors
                line,node,factor
                AC,A,0.666666666667
                AC,B,0.333333333333
                BC,A,0.333333333333
                BC,B,0.666666666667
                AB,A,0.333333333333
                AB,B,-0.333333333333
                """)
                .solve()
                .hasPrices(10, 30, 50)
                .has("flows", "flow", 10, 40, 50)
                .hasSummary("merchandising_surplus", 3000);
    }

    @Test
    void theAngleLimitHoldsOnBothSidesOfZero() {
        AC.variant("# lines\nline,capacity\nAC,(blank)")
                .set("AngleLimit", 0.25)
                .solve()
                .has("flows", "flow", List.of("AC"), 50);
    }

    @Test
    void withoutLineLimitsAOneWayLineStaysOneWay() {
        AC.set("LineLimits", "off").solve().hasPrices(10, 10, 10);
        TRIANGLE.with("# lines\nline,from,to,capacity,reverse_capacity\nCA,C,A,5,0\nBC,B,C,5,")
                .set("LineLimits", "off")
                .solve()
                .has("generation", "output", 0, 90);
    }
}
