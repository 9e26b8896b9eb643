package io.walras.study.sample;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;

/**
 * How much of a figure's variance one uncertain input explains on its own: the adjusted R² of a cubic in that input,
 * which estimates the first-order Sobol index.
 *
 * @param raises whether more of the input goes with more of the figure
 */
public record Influence(String input, double share, boolean raises) {
    private static final int DEGREE = 3;
    private static final int FEWEST_DRAWS = 10;

    /** The greatest first; none if the figure does not vary or there are too few draws. */
    public static List<Influence> on(Sample sample, String measure) {
        double[] figures = sample.values(measure);
        Spread spread = new Spread(figures);
        if (!spread.varies() || spread.size() < FEWEST_DRAWS) {
            return List.of();
        }
        double[] y = solved(figures, figures);
        return sample.inputs().stream()
                .map(input -> of(input, solved(sample.drawn(input), figures), y))
                .sorted(Comparator.comparingDouble(Influence::share).reversed())
                .toList();
    }

    private static double[] solved(double[] values, double[] figures) {
        return IntStream.range(0, figures.length)
                .filter(draw -> Double.isFinite(figures[draw]))
                .mapToDouble(draw -> values[draw])
                .toArray();
    }

    private static Influence of(String input, double[] x, double[] y) {
        if (DoubleStream.of(x).distinct().count() <= DEGREE) {
            return new Influence(input, 0, true);
        }
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.newSampleData(
                StatUtils.normalize(y),
                DoubleStream.of(StatUtils.normalize(x))
                        .mapToObj(z -> new double[] {z, z * z, z * z * z})
                        .toArray(double[][]::new));
        return new Influence(
                input, Math.max(0, fit.calculateAdjustedRSquared()), new PearsonsCorrelation().correlation(x, y) >= 0);
    }
}
