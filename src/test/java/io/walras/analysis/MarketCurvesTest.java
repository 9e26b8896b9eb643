package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.analysis.MarketCurves.Point;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.Sketch;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MarketCurvesTest {
    private static MarketCurves curves(double price, String offers) {
        String header = "offers\nside,#least,#most,#price,#slope,#quantity\n";
        return MarketCurves.of(Typed.results(header + offers).rows("offers"), price, Map.of());
    }

    @Test
    void plantsMakeAStaircaseThatDemandCrossesAtThePrice() {
        MarketCurves curves = curves(30, """
                supply,0,40,10,0,40
                supply,0,50,30,0,30
                demand,0,,100,1,70
                """);

        assertThat(curves.equilibrium()).isEqualTo(new Point(70, 30));
        assertThat(curves.supply())
                .containsExactly(
                        new Point(0, 0),
                        new Point(0, 10),
                        new Point(40, 10),
                        new Point(40, 30),
                        new Point(90, 30),
                        new Point(90, 60));
        assertThat(curves.demand()).containsExactly(new Point(100, 0), new Point(40, 60));
    }

    @Test
    void anUnlimitedOfferEndsAtTheEdgeAndFixedDemandStandsUpright() {
        MarketCurves curves = curves(5, """
                supply,0,,5,0,8
                demand,8,8,,,8
                """);

        assertThat(curves.supply()).containsExactly(new Point(0, 0), new Point(0, 5), new Point(16, 5));
        assertThat(curves.demand()).containsExactly(new Point(8, 0), new Point(8, 10));
    }

    /** Q = 100 × ((price + 5) ÷ 25)^−2 meets a supply of 64 and sales of 36 at the ceiling, 20. */
    @Test
    void aConstantElasticityBendsAndAPriceSupportIsAStep() {
        Outcome solved = Sketch.trading("maize", "Town").with("""
                # demand
                place,commodity,curve,price,quantity,elasticity,tax
                Town,maize,constant_elasticity,25,100,2,5
                # suppliers
                supplier,node,commodity,capacity
                Growers,Town,maize,64
                # price_supports
                node,commodity,floor,ceiling,buy_max,sell_max,value
                Town,maize,10,20,30,50,15
                """).outcome();
        SolvedRun run = SolvedRun.of(Engine.resultCatalog(), solved.tables());
        MarketCurves curves = MarketCurves.of(
                run.rows("offers"), 20, Map.of("Town", run.rows("consumption").sum("constant_elasticity")));

        assertThat(curves.demand().stream().filter(point -> point.price() >= 13))
                .hasSizeGreaterThan(20)
                .allSatisfy(point -> assertThat(point.quantity())
                        .isCloseTo(100 * Math.pow((point.price() + 5) / 25, -2), within(1e-3)));
        assertThat(curves.supply().stream().filter(point -> Math.abs(point.price() - 20) < 1e-6))
                .extracting(Point::quantity)
                .containsExactly(64.0, 114.0);
    }

    @Test
    void aWorldMarketIsLevelAtItsPrice() {
        MarketCurves curves = curves(5, """
                supply,0,,1,0.5,8
                demand,0,,5,0,8
                """);

        assertThat(curves.supply()).containsExactly(new Point(0, 0), new Point(0, 1), new Point(16, 9));
        assertThat(curves.demand()).containsExactly(new Point(16, 5), new Point(0, 5), new Point(0, 10));
    }
}
