package io.walras.study.seek;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.study.seek.Goal.Aim;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The shapes that equilibria have, as plain functions on the unit box. */
class BoxSearchTest {
    private int solves;
    private Trials trials;

    static Stream<Arguments> targets() {
        return Stream.of(
                shape("a line", x -> 3 * x, 0.9, 0.2),
                shape("a parabola", x -> 5 + x * x, 0.1, 0.7),
                shape("flat at the start", x -> Math.min(x, 0.3), 0.8, 0.1),
                shape("flat at both ends", x -> Math.max(0.6, Math.min(x, 0.7)), 0.1, 0.61),
                shape("a kink on the way", x -> Math.max(x, 10 * x - 4), 0, 0.5),
                shape("a hyperbola", x -> 1 / (x + 0.05), 0, 0.6),
                shape("a hump that falls back", x -> Math.max(0, x * (0.4 - x)), 0, 0.1),
                shape("no value beyond it", x -> x > 0.5 ? Double.NaN : Math.sqrt(x + 0.01), 0.9, 0.45));
    }

    static Stream<Arguments> peaks() {
        return Stream.of(
                shape("a parabola", x -> 1e6 - (x - 0.3) * (x - 0.3), 0.9, 0.3),
                shape("a kink", x -> Math.min(2 * x, 1.5 - x), 0, 0.5),
                shape("a curved kink", x -> Math.min(Math.exp(x), Math.exp(1.2 - 2 * x)), 0, 0.4),
                shape("a hump that falls back", x -> Math.max(0, x * (0.1 - x)), 0, 0.05),
                shape("a hump between flats", x -> Math.max(0, (x - 0.4) * (0.9 - x)), 0, 0.65),
                shape("an end", x -> x, 0.5, 1),
                shape("the edge of the values", x -> x > 0.7 ? Double.NaN : x, 0.2, 0.7));
    }

    static Stream<Arguments> hiddenTargets() {
        return Stream.of(
                shape("between a blank and a flat", x -> x == 0 ? Double.NaN : Math.min(x, 0.2), 0.25, 0.1),
                shape("just beside a blank", x -> x == 0 ? Double.NaN : Math.min(x, 1e-4), 1, 5e-5),
                shape("beyond a small bump", x -> Math.max(tent(x, 0.1, 0.01), tent(x, 0.6, 0.1)), 0.095, 0.6),
                shape("on a narrow peak", x -> tent(x, 0.83, 0.03), 0, 0.83),
                shape("on an island of values", x -> Math.abs(x - 0.3) < 0.03 ? x : Double.NaN, 0, 0.31),
                shape("beyond a jump past it", x -> x < 0.2 ? x : Math.min(2, 10 - 10 * x), 0.1, 0.95));
    }

    private static double tent(double x, double middle, double height) {
        return Math.max(0, height - Math.abs(x - middle));
    }

    private static Arguments shape(String name, DoubleUnaryOperator function, double start, double answer) {
        return Arguments.of(name, function, start, answer);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("targets")
    void aTargetTakesAtMostEightSolves(String name, DoubleUnaryOperator function, double start, double answer) {
        Trial found = search(x -> function.applyAsDouble(x[0]), Aim.TARGET, function.applyAsDouble(answer), start);

        assertThat(found.point().getEntry(0)).isCloseTo(answer, within(1e-5));
        assertThat(solves).isLessThanOrEqualTo(8);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("peaks")
    void aPeakIsFound(String name, DoubleUnaryOperator function, double start, double answer) {
        Trial found = search(x -> function.applyAsDouble(x[0]), Aim.MAXIMISE, 0, start);

        assertThat(found.point().getEntry(0)).isCloseTo(answer, within(1e-4));
        assertThat(trials.areSpent()).isFalse();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("hiddenTargets")
    void aTargetThatNoSlopeLeadsToIsFound(String name, DoubleUnaryOperator function, double start, double answer) {
        double target = function.applyAsDouble(answer);

        Trial alone = search(x -> function.applyAsDouble(x[0]), Aim.TARGET, target, start);
        Trial besideAnIdleLever = search(x -> function.applyAsDouble(x[1]), Aim.TARGET, target, 0.5, start);

        assertThat(alone.point().getEntry(0)).isCloseTo(answer, within(1e-5));
        assertThat(besideAnIdleLever.point().getEntry(1)).isCloseTo(answer, within(1e-5));
    }

    @Test
    void aTargetOutOfReachEndsAtTheNearestValue() {
        Trial found = search(x -> x[0] * (1 - x[0]), Aim.TARGET, 0.3, 0.1);

        assertThat(trials.meetsTarget(found)).isFalse();
        assertThat(found.value()).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void aJumpIsNotTakenForTheTarget() {
        Trial found = search(x -> x[0] + (x[0] > 0.3 ? 1 : 0), Aim.TARGET, 0.5, 0);

        assertThat(trials.meetsTarget(found)).isFalse();
        assertThat(trials.straddleTarget()).isTrue();
        assertThat(found.value()).isCloseTo(0.3, within(1e-4));
    }

    @Test
    void tenLeversThatInteractFindTheBottomOfABowl() {
        ToDoubleFunction<double[]> bowl = x -> IntStream.range(0, 10)
                        .mapToDouble(i -> (i + 1) * Math.pow(x[i] - 0.12 * i, 2))
                        .sum()
                + 5 * Math.pow(x[1] + x[2] - 0.36, 2);

        Trial found = search(bowl, Aim.MINIMISE, 0, new double[10]);

        assertThat(found.point().toArray())
                .containsExactly(new double[] {0, 0.12, 0.24, 0.36, 0.48, 0.6, 0.72, 0.84, 0.96, 1}, within(1e-3));
    }

    @Test
    void twoLimitsInSeriesAreRaisedTogether() {
        Trial found = search(x -> 3 * Math.min(Math.min(x[0], 2 * x[1]), 0.8) - x[0] - x[1], Aim.MAXIMISE, 0, 0.1, 0.3);

        assertThat(found.point().toArray()).containsExactly(new double[] {0.8, 0.4}, within(1e-4));
    }

    @Test
    void aTargetThatOneLeverCannotReachIsSharedOut() {
        Trial found = search(x -> 10 * x[0] + x[1], Aim.TARGET, 10.5, 0, 0);

        assertThat(found.point().toArray()).containsExactly(new double[] {1, 0.5}, within(1e-6));
    }

    private Trial search(ToDoubleFunction<double[]> function, Aim aim, double target, double... start) {
        trials = new Trials(
                point -> trial(function, point),
                new Goal(aim, "f", target),
                (aim == Aim.TARGET ? 120 : 60) * start.length);
        return new BoxSearch(trials, new ArrayRealVector(start)).run();
    }

    /** Slopes are taken on one side, as at a kink the drivers' are. */
    private Trial trial(ToDoubleFunction<double[]> function, RealVector point) {
        solves++;
        double value = function.applyAsDouble(point.toArray());
        RealVector gradient = new ArrayRealVector(point.getDimension());
        for (int i = 0; i < point.getDimension() && !Double.isNaN(value); i++) {
            double[] beside = point.toArray();
            double step = Math.abs(value) > 1e3 ? 1e-5 : 1e-8;
            beside[i] += step;
            double slope = (function.applyAsDouble(beside) - value) / step;
            gradient.setEntry(i, Math.abs(slope) < 1e3 ? slope : 1);
        }
        return new Trial(point, value, gradient);
    }
}
