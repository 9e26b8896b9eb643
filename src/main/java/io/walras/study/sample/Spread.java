package io.walras.study.sample;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** How a figure is spread over the draws that have a value for it. Without any, all its statistics are NaN. */
public final class Spread {
    /** The share of their size by which numbers may differ through the solver's tolerance alone. */
    private static final double NOISE = 1e-7;

    private final double[] sorted;

    /** Counts of draws in equal bins, the first of which begins at {@code start}. */
    public record Histogram(double start, double width, List<Integer> counts) {}

    public Spread(double[] values) {
        sorted = DoubleStream.of(values).filter(Double::isFinite).sorted().toArray();
    }

    public int size() {
        return sorted.length;
    }

    /** Whether the draws differ by more than the solver's noise. */
    public boolean varies() {
        return size() > 1 && sorted[size() - 1] - sorted[0] > NOISE * Math.max(1e-2, Math.abs(sorted[0]));
    }

    public double mean() {
        return StatUtils.mean(sorted);
    }

    /** With n − 1 in the divisor. */
    public double sd() {
        return size() < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(sorted));
    }

    /** Interpolated as in spreadsheets, R and NumPy. */
    public double percentile(double percent) {
        return new Percentile(percent)
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(sorted);
    }

    public double chanceAbove(double threshold) {
        return (double) DoubleStream.of(sorted)
                        .filter(value -> value > threshold)
                        .count()
                / size();
    }

    /** About √n bins of a round width, for a figure that {@link #varies}. */
    public Histogram histogram() {
        double rough = (sorted[size() - 1] - sorted[0]) / Math.min(30, Math.ceil(Math.sqrt(size())));
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double width = power
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * power * 1.4 >= rough)
                        .findFirst()
                        .orElse(10);
        double first = Math.floor(sorted[0] / width);
        int[] counts = new int[(int) (Math.floor(sorted[size() - 1] / width) - first) + 1];
        DoubleStream.of(sorted).forEach(value -> counts[(int) (Math.floor(value / width) - first)]++);
        return new Histogram(first * width, width, IntStream.of(counts).boxed().toList());
    }
}
