package io.walras.ui.run.charts;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.Typed;
import io.walras.analysis.WelfareTable.Line;
import java.util.List;
import org.junit.jupiter.api.Test;

class CarbonPictureTest {
    private final SolvedRun untaxed = run(0, 100, 200);
    private final SolvedRun taxed = run(20, 80, 245);

    /** The regulated node emits for 9 hours, and the other for 3. */
    private static SolvedRun run(int price, int inside, int outside) {
        return Typed.results(
                Typed.NIGHT_AND_DAY,
                "nodes\nnode,regulated\nCA,yes\nSW,no\n",
                "summary\nmeasure,value\nemissions,1500\nclaimed_emissions,700\ncarbon_price," + price,
                "node_power\nperiod,node,#emissions\nnight,CA,%d\nnight,SW,0\nday,CA,0\nday,SW,%d\n"
                        .formatted(inside, outside));
    }

    @Test
    void leakageIsTheRiseOutsideOverTheFallInside() {
        assertThat(new CarbonPicture().lines(List.of(untaxed, taxed)))
                .containsExactly(
                        new Line("Emissions in regulated regions", 0, "t", List.of(900.0, 720.0)),
                        new Line("Emissions elsewhere", 0, "t", List.of(600.0, 735.0)),
                        new Line("Claimed emissions", 0, "t", List.of(Double.NaN, 700.0)),
                        new Line("Leakage rate", 0, "%", List.of(Double.NaN, 3 * 45 / (9 * 20.0))));
    }

    @Test
    void withNoCutToLeakTheRateStaysAndIsBlank() {
        assertThat(new CarbonPicture().lines(List.of(taxed, untaxed)))
                .endsWith(new Line("Leakage rate", 0, "%", List.of(Double.NaN, Double.NaN)));
    }

    @Test
    void whereEmissionsDifferItSaysWhatWelfareLeavesOut() {
        CarbonPicture picture = new CarbonPicture();
        SolvedRun ofTheRelease = Typed.results("summary\nmeasure,value\nemissions,5");

        assertThat(picture.remarks(List.of(ofTheRelease, emitting(4, 0))))
                .singleElement()
                .asString()
                .contains("may be no loss");
        assertThat(picture.remarks(List.of(ofTheRelease, emitting(4, 50))))
                .singleElement()
                .asString()
                .contains("different values");
        assertThat(picture.remarks(List.of(ofTheRelease, emitting(5, 0)))).isEmpty();
        assertThat(picture.remarks(List.of(emitting(5, 50), emitting(0, 50)))).isEmpty();
    }

    private static SolvedRun emitting(int tonnes, int damage) {
        return Typed.results(
                "summary\nmeasure,value\nemissions," + tonnes + "\ndamage," + tonnes * damage,
                "settings\nsetting,value\nCarbonDamage," + damage);
    }

    @Test
    void nothingIsClaimedWithoutAPrice() {
        assertThat(new CarbonPicture().headlines(untaxed)).isEmpty();
        assertThat(new CarbonPicture().headlines(taxed)).containsExactly("claimed_emissions");
    }
}
