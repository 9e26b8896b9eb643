package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void aShortSeriesIsKeptWhole() {
        assertThat(Thinning.keep(List.of(new double[] {3, 1, 2}), 3, 100)).containsExactly(0, 1, 2);
    }

    @Test
    void thePeaksAndTroughsOfEverySeriesSurvive() {
        double[] north = new Random(1).doubles(8760).toArray();
        double[] south = new Random(2).doubles(8760).toArray();
        north[4321] = 500;
        north[4322] = -20;
        south[0] = Double.NaN;
        south[17] = 90;

        assertThat(Thinning.keep(List.of(north, south), 8760, 800))
                .contains(0, 17, 4321, 4322, 8759)
                .isSorted()
                .hasSizeBetween(600, 802);
    }
}
