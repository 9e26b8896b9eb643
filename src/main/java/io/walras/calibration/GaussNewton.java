package io.walras.calibration;

import io.walras.market.equilibrium.ActiveSet;
import io.walras.market.equilibrium.Beliefs;
import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.equilibrium.Linearisation;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Lessens the misses that are left where the observations are no equilibrium. The derivatives of all of them by all shifts come
 * from one factorisation, and each step solves its least-squares problem on that by conjugate gradients.
 */
final class GaussNewton {
    private static final int MOST_STEPS = 5;
    private static final int MOST_GRADIENTS = 100;

    /** A step that crosses a bound may do worse than it promised. */
    private static final double[] LENGTHS = {1, 0.25};

    private static final double WORTHWHILE = 0.01;

    /** Beside the largest derivative. It keeps a shift that hardly matters from going far. */
    private static final double RIDGE = 1e-6;

    private final List<Pin> pins;
    private final List<Miss> misses;
    private final Supplier<Optional<Equilibrium>> solver;

    GaussNewton(List<Pin> pins, List<Miss> misses, Supplier<Optional<Equilibrium>> solver) {
        this.pins = pins;
        this.misses = misses;
        this.solver = solver;
    }

    /** An equilibrium that is closer than this one, if it finds any. The pins are then plain shifts. */
    Optional<Equilibrium> improve(Equilibrium reached) {
        double[] shifts = pins.stream()
                .mapToDouble(pin -> pin.pull(reached).at(pin.period()))
                .toArray();
        Optional<Equilibrium> closer = Optional.empty();
        Equilibrium best = with(shifts).orElse(null);
        double least = squares(reached);
        for (int step = 0; best != null && step < MOST_STEPS; step++) {
            double[] from = shifts;
            double[] direction = new Jacobian(best).leastSquares();
            best = null;
            for (int k = 0; k < LENGTHS.length && best == null; k++) {
                shifts = plus(from, LENGTHS[k], direction);
                double bar = (1 - WORTHWHILE) * least;
                best = with(shifts).filter(trial -> squares(trial) < bar).orElse(null);
            }
            if (best != null) {
                closer = Optional.of(best);
                least = squares(best);
            }
        }
        return closer;
    }

    private Optional<Equilibrium> with(double[] shifts) {
        IntStream.range(0, shifts.length).forEach(k -> pins.get(k).shiftBy(shifts[k]));
        return solver.get();
    }

    private double squares(Equilibrium answer) {
        return misses.stream()
                .mapToDouble(miss -> miss.residual(answer))
                .map(residual -> residual * residual)
                .sum();
    }

    private static double[] plus(double[] one, double factor, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(k -> one[k] + factor * other[k])
                .toArray();
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(k -> one[k] * other[k])
                .sum();
    }

    /** The derivatives of the residuals by the shifts, each of those as a share of its price. */
    private final class Jacobian {
        private final Equilibrium answer;
        private final Linearisation equations;

        Jacobian(Equilibrium answer) {
            this.answer = answer;
            equations = new Linearisation(
                    answer, new ActiveSet(answer), new Beliefs(answer.model().economy()));
        }

        /** The change of the shifts that leaves the least squares: (JᵀJ + ridge) u = −Jᵀ residuals. */
        double[] leastSquares() {
            double[] rest = transposedTimes(
                    misses.stream().mapToDouble(miss -> -miss.residual(answer)).toArray());
            double[] shares = new double[pins.size()];
            double[] direction = rest;
            double first = dot(rest, rest);
            double ridge = Double.NaN;
            for (int k = 0; k < MOST_GRADIENTS && dot(rest, rest) > Equilibrium.NOISE * first; k++) {
                double[] bent = transposedTimes(times(direction));
                ridge = k == 0 ? RIDGE * dot(direction, bent) / first : ridge;
                bent = plus(bent, ridge, direction);
                double before = dot(rest, rest);
                double length = before / dot(direction, bent);
                if (!(length > 0 && Double.isFinite(length))) {
                    break;
                }
                shares = plus(shares, length, direction);
                rest = plus(rest, -length, bent);
                direction = plus(rest, dot(rest, rest) / before, direction);
            }
            double[] found = shares;
            return IntStream.range(0, found.length)
                    .mapToDouble(k -> found[k] * pins.get(k).price())
                    .toArray();
        }

        private double[] times(double[] shares) {
            double[] pushes = new double[equations.size()];
            IntStream.range(0, shares.length).forEach(k -> pushes[equation(k)] = -shares[k] * money(k));
            double[] changes = equations.solve(pushes);
            double[] residuals = new double[misses.size()];
            IntStream.range(0, residuals.length)
                    .forEach(i -> differentiate(
                            i, 1, (unknown, derivative) -> residuals[i] += derivative * changes[unknown]));
            return residuals;
        }

        private double[] transposedTimes(double[] residuals) {
            double[] gradient = new double[equations.size()];
            IntStream.range(0, residuals.length)
                    .forEach(i ->
                            differentiate(i, residuals[i], (unknown, derivative) -> gradient[unknown] += derivative));
            double[] adjoint = equations.adjoint(gradient, unknown -> {});
            return IntStream.range(0, pins.size())
                    .mapToDouble(k -> -adjoint[equation(k)] * money(k))
                    .toArray();
        }

        private void differentiate(int index, double seed, Linearisation.Derivatives derivatives) {
            Miss miss = misses.get(index);
            miss.modelled()
                    .in(answer)
                    .differentiate(miss.period(), seed * Math.sqrt(miss.weight()), equations.byUnknown(derivatives));
        }

        private int equation(int pin) {
            return equations.ofColumn(pins.get(pin).column());
        }

        private double money(int pin) {
            return pins.get(pin).price()
                    * answer.model().columns().weight(pins.get(pin).column());
        }
    }
}
