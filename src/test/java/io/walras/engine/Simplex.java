package io.walras.engine;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;

/**
 * Judges a program in plain units by linear programs, which ojAlgo solves with none of our solver's code. On about one
 * in 3,000 of these ojAlgo errs, so each is put to both of its simplex methods, and a point counts only once checked.
 */
final class Simplex {
    private static final double ROUNDING = 1e-6;
    private static final double FAR = 1e8;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Program program;

    Simplex(Program program) {
        this.program = program;
    }

    /** Whether some point meets every limit, and the objective does not fall for ever. */
    boolean hasOptimum() {
        double[] none = new double[program.variableCount()];
        Ranges directions = endless(program.variables, 1);
        // The slopes are all that Q holds, and a ray meets none.
        IntStream.range(0, none.length).filter(j -> program.q.get(j, j) > 0).forEach(j -> {
            directions.lower[j] = 0;
            directions.upper[j] = 0;
        });
        return minima(near(program.variables), near(program.rows), none)
                        .findAny()
                        .isPresent()
                && minima(directions, endless(program.rows, INFINITY), program.cost)
                        .noneMatch(descends(program.cost));
    }

    /** Whether x meets every limit, and no move from it lowers the objective. The program is convex, so that is proof. */
    boolean isOptimal(double[] x) {
        double[] gradient = times(program.q, x, false);
        Arrays.setAll(gradient, j -> gradient[j] + program.cost[j]);
        Ranges rowMoves = moves(program.rows, times(program.a, x, false), times(program.a, x, true), INFINITY);
        return holds(program.variables, program.rows, x)
                && minima(moves(program.variables, x, x, 1), rowMoves, gradient).noneMatch(descends(gradient));
    }

    private static Predicate<double[]> descends(double[] gradient) {
        return move -> {
            double[] terms = IntStream.range(0, move.length)
                    .mapToDouble(j -> gradient[j] * move[j])
                    .toArray();
            return Arrays.stream(terms).sum()
                    < -ROUNDING * (1 + Arrays.stream(terms).map(Math::abs).sum());
        };
    }

    private Stream<double[]> minima(Ranges variables, Ranges rows, double[] cost) {
        return Stream.of(true, false)
                .map(primal -> {
                    ExpressionsBasedModel model = model(variables, rows, cost);
                    model.options.linear(
                            primal
                                    ? model.options.linear().primal()
                                    : model.options.linear().dual());
                    return model.minimise().toRawCopy1D();
                })
                .filter(x -> holds(variables, rows, x));
    }

    private boolean holds(Ranges variables, Ranges rows, double[] x) {
        return isWithin(variables, x, x) && isWithin(rows, times(program.a, x, false), times(program.a, x, true));
    }

    private static boolean isWithin(Ranges ranges, double[] value, double[] size) {
        return IntStream.range(0, value.length)
                .allMatch(k -> Math.max(ranges.lower[k] - value[k], value[k] - ranges.upper[k])
                        <= ROUNDING + 1e-7 * Math.abs(size[k]));
    }

    private static double[] times(SparseMatrix matrix, double[] x, boolean absolute) {
        double[] product = new double[matrix.rows];
        for (int j = 0; j < x.length; j++) {
            for (int p = matrix.start[j]; p < matrix.start[j + 1]; p++) {
                product[matrix.index[p]] += absolute ? Math.abs(matrix.value[p] * x[j]) : matrix.value[p] * x[j];
            }
        }
        return product;
    }

    /** Beside a limit of 1e9, which stands for none, ojAlgo would put a shortfall of 10 down to rounding. */
    private static Ranges near(Ranges ranges) {
        Ranges near = ranges.resized(ranges.size());
        Arrays.setAll(near.lower, k -> near.lower[k] <= -FAR ? Double.NEGATIVE_INFINITY : near.lower[k]);
        Arrays.setAll(near.upper, k -> near.upper[k] >= FAR ? Double.POSITIVE_INFINITY : near.upper[k]);
        return near;
    }

    /** The directions in which values can move within their ranges. */
    private static Ranges moves(Ranges ranges, double[] from, double[] size, double longest) {
        Ranges moves = ranges.resized(from.length);
        for (int k = 0; k < from.length; k++) {
            double rounding = 1e-4 + 1e-7 * Math.abs(size[k]);
            moves.lower[k] = from[k] - ranges.lower[k] > rounding ? -longest : 0;
            moves.upper[k] = ranges.upper[k] - from[k] > rounding ? longest : 0;
        }
        return moves;
    }

    private static Ranges endless(Ranges ranges, double longest) {
        Ranges moves = ranges.resized(ranges.size());
        Arrays.setAll(moves.lower, k -> Double.isFinite(ranges.lower[k]) ? 0 : -longest);
        Arrays.setAll(moves.upper, k -> Double.isFinite(ranges.upper[k]) ? 0 : longest);
        return moves;
    }

    private ExpressionsBasedModel model(Ranges variables, Ranges rows, double[] cost) {
        var model = new ExpressionsBasedModel();
        Expression[] expressions = new Expression[rows.size()];
        Arrays.setAll(expressions, i -> limited(model.addExpression(), rows, i));
        for (int j = 0; j < cost.length; j++) {
            limited(model.addVariable().weight(cost[j]), variables, j);
            for (int p = program.a.start[j]; p < program.a.start[j + 1]; p++) {
                expressions[program.a.index[p]].set(j, program.a.value[p]);
            }
        }
        return model;
    }

    private static <T extends ModelEntity<T>> T limited(T entity, Ranges ranges, int k) {
        if (Double.isFinite(ranges.lower[k])) {
            entity.lower(ranges.lower[k]);
        }
        return Double.isFinite(ranges.upper[k]) ? entity.upper(ranges.upper[k]) : entity;
    }
}
