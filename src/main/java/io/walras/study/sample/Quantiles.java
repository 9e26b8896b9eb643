package io.walras.study.sample;

import static io.walras.engine.Uncertainty.DISTRIBUTION;
import static io.walras.engine.Uncertainty.HIGH;
import static io.walras.engine.Uncertainty.LOW;
import static io.walras.engine.Uncertainty.MEAN;
import static io.walras.engine.Uncertainty.MODE;
import static io.walras.engine.Uncertainty.SD;

import io.walras.tables.BadInputException;
import io.walras.tables.Column;
import io.walras.tables.Values;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;

/**
 * The distribution that a row of {@code uncertain} states. One with no spread is a constant.
 *
 * @param at the draw below which a given share of the draws lie
 * @param lower the cell that sets how low the draws go
 * @param upper the cell that sets how high
 */
record Quantiles(DoubleUnaryOperator at, Column lower, Column upper) {

    /** @throws BadInputException at the first cell that does not suit the distribution */
    static Quantiles of(Values row) {
        return switch (row.text(DISTRIBUTION)) {
            case "uniform" -> bounded(row, List.of(LOW, HIGH));
            case "triangular" -> bounded(row, List.of(LOW, MODE, HIGH));
            case "normal" -> normal(row);
            default -> lognormal(row);
        };
    }

    boolean isBounded() {
        return lower.equals(LOW);
    }

    private static Quantiles bounded(Values row, List<Column> needed) {
        requireAll(row, needed);
        double low = row.number(LOW);
        double high = row.number(HIGH);
        double mode = needed.contains(MODE) ? row.number(MODE) : low;
        require(low <= high, row, HIGH, "The range is empty, as high is below low. Swap them, or raise high.");
        require(low <= mode && mode <= high, row, MODE, "The mode is outside the range. Put it from low to high.");
        if (low == high) {
            return new Quantiles(share -> low, LOW, HIGH);
        }
        RealDistribution distribution = needed.contains(MODE)
                ? new TriangularDistribution(low, mode, high)
                : new UniformRealDistribution(low, high);
        return new Quantiles(distribution::inverseCumulativeProbability, LOW, HIGH);
    }

    private static Quantiles normal(Values row) {
        requireAll(row, List.of(MEAN, SD));
        double mean = row.number(MEAN);
        double sd = row.number(SD);
        return new Quantiles(share -> mean + sd * standardNormal(share), SD, SD);
    }

    /** The logarithm has the variance ln(1 + (sd ÷ mean)²), and the mean ln(mean) less half of that. */
    private static Quantiles lognormal(Values row) {
        requireAll(row, List.of(MEAN, SD));
        double mean = row.number(MEAN);
        require(mean > 0, row, MEAN, "A lognormal's mean is that of the draws themselves. Enter a number above 0.");
        double variance = Math.log1p(Math.pow(row.number(SD) / mean, 2));
        return new Quantiles(
                share -> mean * Math.exp(Math.sqrt(variance) * standardNormal(share) - variance / 2), SD, SD);
    }

    private static double standardNormal(double share) {
        return new NormalDistribution().inverseCumulativeProbability(share);
    }

    private static void requireAll(Values row, List<Column> needed) {
        String names = needed.stream().map(Column::name).collect(Collectors.joining(", "));
        for (Column column : needed) {
            require(
                    row.has(column),
                    row,
                    column,
                    "This cell is blank. Fill it in: a " + row.text(DISTRIBUTION) + " distribution needs " + names
                            + ".");
        }
    }

    private static void require(boolean holds, Values row, Column column, String otherwise) {
        if (!holds) {
            throw new BadInputException(row.cell(column), otherwise);
        }
    }
}
