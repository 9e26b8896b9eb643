package io.walras.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The values of a series in some periods, in rising order, each counting for its period's weight. */
public final class Distribution {
    private final double[] values;
    /** The share of all the weight that lies at or below each value. */
    private final double[] shares;

    private final double mean;

    /** Blanks, and periods that count for nothing, are left out. */
    public Distribution(double[] series, double[] weights, IntStream periods) {
        List<Integer> rising = periods.filter(period -> !Double.isNaN(series[period]) && weights[period] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(period -> series[period]))
                .toList();
        double total = rising.stream().mapToDouble(period -> weights[period]).sum();
        values = rising.stream().mapToDouble(period -> series[period]).toArray();
        shares = new double[values.length];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = (i == 0 ? 0 : shares[i - 1]) + weights[rising.get(i)] / total;
        }
        mean = rising.stream()
                        .mapToDouble(period -> series[period] * weights[period])
                        .sum()
                / total;
    }

    public static Distribution of(double[] series, double[] weights) {
        return new Distribution(series, weights, IntStream.range(0, series.length));
    }

    /** What a series may be at each stage of a tree: the makings of a fan chart. */
    public static List<Distribution> byStage(double[] series, RunPeriods periods) {
        double[] probabilities = periods.probabilities();
        return periods.stages().stream()
                .map(stage ->
                        new Distribution(series, probabilities, stage.stream().mapToInt(Integer::intValue)))
                .toList();
    }

    public double mean() {
        return mean;
    }

    /** The least value with this share of the weight at or below it. 0 and 1 give the extremes, however rare. */
    public double quantile(double share) {
        if (values.length == 0) {
            return Double.NaN;
        }
        int found = Arrays.binarySearch(shares, share - 1e-12);
        int position = share >= 1 ? values.length : found >= 0 ? found : -found - 1;
        return values[Math.min(position, values.length - 1)];
    }

    /** A duration curve: the value that is reached for each of {@code steps + 1} even shares of the time, 0 to 1. */
    public double[] duration(int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> quantile(1 - (double) step / steps))
                .toArray();
    }
}
