package io.walras.formats.pypsa;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A number that may differ from period to period. One that does not is held once. */
final class PeriodValues {
    private final double[] values;

    private PeriodValues(double[] values) {
        this.values = values;
    }

    static PeriodValues of(double... given) {
        // Adding 0 makes a plain zero of a negative one.
        double[] values = Arrays.stream(given).map(value -> value + 0.0).toArray();
        boolean steady = Arrays.stream(values).allMatch(value -> Double.compare(value, values[0]) == 0);
        return new PeriodValues(steady ? new double[] {values[0]} : values);
    }

    boolean isSteady() {
        return values.length == 1;
    }

    double at(int period) {
        return values[isSteady() ? 0 : period];
    }

    boolean ever(DoublePredicate test) {
        return Arrays.stream(values).anyMatch(test);
    }

    boolean isAlways(double value) {
        return !ever(other -> other != value);
    }

    double least() {
        return Arrays.stream(values).min().orElseThrow();
    }

    double greatest() {
        return Arrays.stream(values).max().orElseThrow();
    }

    boolean sameAs(PeriodValues other) {
        return Arrays.equals(values, other.values);
    }

    PeriodValues map(DoubleUnaryOperator operator) {
        return of(Arrays.stream(values).map(operator).toArray());
    }

    PeriodValues with(PeriodValues other, DoubleBinaryOperator operator) {
        return of(IntStream.range(0, Math.max(values.length, other.values.length))
                .mapToDouble(period -> operator.applyAsDouble(at(period), other.at(period)))
                .toArray());
    }

    PeriodValues plus(PeriodValues other) {
        return with(other, Double::sum);
    }

    /** None of an unlimited capacity is still none. */
    PeriodValues times(PeriodValues other) {
        return with(other, (value, factor) -> value == 0 || factor == 0 ? 0 : value * factor);
    }

    PeriodValues times(double factor) {
        return times(of(factor));
    }

    PeriodValues over(PeriodValues other) {
        return with(other, (value, divisor) -> value / divisor);
    }
}
