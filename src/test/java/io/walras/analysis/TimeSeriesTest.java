package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimeSeriesTest {
    @Test
    void theSmallestSeriesAreSummedAndTheEmptyOnesGo() {
        Map<String, double[]> series = new LinkedHashMap<>();
        series.put("oil", new double[] {1, 0});
        series.put("idle", new double[] {0, 0});
        series.put("pumping", new double[] {-50, 0});
        series.put("peat", new double[] {2, Double.NaN});
        series.put("wind", new double[] {5, 80});

        assertThat(TimeSeries.largest(series, 4).keySet()).containsExactly("oil", "pumping", "peat", "wind");
        assertThat(TimeSeries.largest(series, 3).keySet()).containsExactly("pumping", "wind", "others");
        assertThat(TimeSeries.largest(series, 3).get("others")).containsExactly(3, 0);
    }

    @Test
    void meansPassOverBlanks() {
        double[] north = {2, Double.NaN, Double.NaN};
        double[] south = {4, 6, Double.NaN};

        assertThat(TimeSeries.meanAcross(List.of(north, south))).containsExactly(3, 6, Double.NaN);
        assertThat(TimeSeries.weightedMean(south, new double[] {3, 1, 100})).isEqualTo(4.5);
    }
}
