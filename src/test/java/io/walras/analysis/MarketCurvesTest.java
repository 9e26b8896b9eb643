package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.analysis.MarketCurves.Point;
import org.junit.jupiter.api.Test;

class MarketCurvesTest {
    private static MarketCurves curves(double price, String offers) {
        String header = "offers\nside,#least,#most,#price,#slope,#quantity\n";
        return MarketCurves.of(Typed.results(header + offers).rows("offers"), price);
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
