package io.walras.analysis;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Arithmetic on series: arrays with a value for each period, in which NaN is a blank. */
public final class TimeSeries {
    /** A value below this share of the largest beside it is the solver's rounding. */
    public static final double NEGLIGIBLE = 1e-6;

    public static final String OTHERS = "others";

    private TimeSeries() {}

    /** A sum in which a blank counts for nothing, unless both are blank. */
    public static double plus(double one, double other) {
        return Double.isNaN(one) ? other : Double.isNaN(other) ? one : one + other;
    }

    public static double[] negated(double[] series) {
        return DoubleStream.of(series).map(value -> -value).toArray();
    }

    /** The largest value, whatever its sign. */
    public static double reach(double[] series) {
        return DoubleStream.of(series).filter(Double::isFinite).map(Math::abs).reduce(0, Math::max);
    }

    public static boolean isBlank(double[] series) {
        return DoubleStream.of(series).allMatch(Double::isNaN);
    }

    private static double weightedSum(double[] series, double[] weights) {
        return IntStream.range(0, series.length)
                .mapToDouble(i -> Double.isNaN(series[i]) ? 0 : series[i] * weights[i])
                .sum();
    }

    /** Over the periods that have a value. */
    public static double weightedMean(double[] series, double[] weights) {
        double[] present = DoubleStream.of(series)
                .map(value -> Double.isNaN(value) ? 0 : 1)
                .toArray();
        return weightedSum(series, weights) / weightedSum(present, weights);
    }

    /** Folds several series into one, period by period, passing over blanks. There must be at least one. */
    public static double[] across(Collection<double[]> several, DoubleBinaryOperator fold) {
        double[] folded = new double[several.iterator().next().length];
        Arrays.fill(folded, Double.NaN);
        for (double[] series : several) {
            for (int i = 0; i < folded.length; i++) {
                if (!Double.isNaN(series[i])) {
                    folded[i] = Double.isNaN(folded[i]) ? series[i] : fold.applyAsDouble(folded[i], series[i]);
                }
            }
        }
        return folded;
    }

    /** The plain mean of several series, period by period. There must be at least one. */
    public static double[] meanAcross(Collection<double[]> several) {
        double[] sums = across(several, Double::sum);
        return IntStream.range(0, sums.length)
                .mapToDouble(i -> sums[i]
                        / several.stream()
                                .filter(series -> !Double.isNaN(series[i]))
                                .count())
                .toArray();
    }

    /** At most so many series, in their order: those that are all but zero go, and the smallest are summed as others. */
    public static Map<String, double[]> largest(Map<String, double[]> series, int most) {
        Map<String, Double> reaches = new LinkedHashMap<>();
        series.forEach((name, values) -> reaches.put(name, reach(values)));
        double floor = NEGLIGIBLE * reaches.values().stream().reduce(0.0, Math::max);
        reaches.values().removeIf(reach -> reach <= floor);
        Set<String> named = reaches.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(reaches.size() <= most ? most : most - 1)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        Map<String, double[]> kept = new LinkedHashMap<>(series);
        kept.keySet().retainAll(named);
        if (named.size() < reaches.size()) {
            Map<String, double[]> rest = new LinkedHashMap<>(series);
            rest.keySet().removeAll(named);
            kept.merge(
                    OTHERS,
                    across(rest.values(), Double::sum),
                    (own, others) -> across(List.of(own, others), Double::sum));
        }
        return kept;
    }
}
