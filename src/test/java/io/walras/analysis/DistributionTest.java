package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DistributionTest {
    /** A dry year is followed by a dry or a wet one, and a wet year by a wet one. A child stands above its parent. */
    private static final RunPeriods TREE = Typed.results("""
                    periods
                    period,year,season,parent,#hours,#weight,#probability
                    dry-dry,2031,,dry,1,1,0.02
                    dry,2030,,,1,1,0.2
                    wet,2030,,,1,1,0.8
                    dry-wet,2031,,dry,1,1,0.18
                    wet-wet,2031,,wet,1,1,0.8
                    """).periods();

    private static final double[] PRICES = {100, 10, 5, 8, 4};

    @Test
    void aTreeFallsIntoStagesNamedByTheirYears() {
        assertThat(TREE.isTree()).isTrue();
        assertThat(TREE.stages()).containsExactly(List.of(1, 2), List.of(0, 3, 4));
        assertThat(TREE.stageNames()).containsExactly("2030", "2031");
        assertThat(Typed.results(Typed.NIGHT_AND_DAY).periods().isTree()).isFalse();
    }

    @Test
    void aFanGoesByProbabilityYetKeepsTheRarestState() {
        Distribution second = Distribution.byStage(PRICES, TREE).get(1);

        assertThat(second.mean()).isCloseTo(0.02 * 100 + 0.18 * 8 + 0.8 * 4, within(1e-12));
        assertThat(DoubleStream.of(0, 0.75, 0.8, 0.95, 1).map(second::quantile))
                .containsExactly(4.0, 4.0, 4.0, 8.0, 100.0);
    }

    @Test
    void theChanceOfAnEventIsThatOfItsStates() {
        assertThat(TREE.chanceAbove(PRICES, 7)).containsExactly(new double[] {0.2, 0.2}, within(1e-12));
    }

    @Test
    void aDurationCurveCountsHoursAndWeights() {
        double[] hours = Typed.results(Typed.NIGHT_AND_DAY).periods().weights(true);

        assertThat(Distribution.of(new double[] {20, 90}, hours).duration(10))
                .containsExactly(90, 90, 90, 20, 20, 20, 20, 20, 20, 20, 20);
    }

    @Test
    void blanksAreNoPartOfIt() {
        assertThat(Distribution.of(new double[] {Double.NaN, 3}, new double[] {5, 1})
                        .mean())
                .isEqualTo(3);
        assertThat(Distribution.of(new double[] {Double.NaN}, new double[] {1}).quantile(0.5))
                .isNaN();
    }
}
