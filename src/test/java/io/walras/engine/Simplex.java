package io.walras.engine;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** Judges a program in plain units by three linear programs, which ojAlgo solves with none of our solver's code. */
final class Simplex {
    private static final double ROUNDING = 1e-6;
    private static final double FAR = 1e8;

    private final Program program;

    Simplex(Program program) {
        this.program = program;
    }

    boolean hasOptimum() {
        return isFeasible() && !hasRay();
    }

    /** Whether x meets every limit, and no move from it lowers the objective. The program is convex, so that is proof. */
    boolean isOptimal(double[] x) {
        double[] activity = new double[program.rowCount()];
        double[] size = new double[program.rowCount()];
        double[] gradient = program.cost.clone();
        for (int j = 0; j < x.length; j++) {
            for (int p = program.a.start[j]; p < program.a.start[j + 1]; p++) {
                activity[program.a.index[p]] += program.a.value[p] * x[j];
                size[program.a.index[p]] += Math.abs(program.a.value[p] * x[j]);
            }
            for (int p = program.q.start[j]; p < program.q.start[j + 1]; p++) {
                gradient[j] += program.q.value[p] * x[program.q.index[p]];
            }
        }
        if (!holds(program.variables, x, x) || !holds(program.rows, activity, size)) {
            return false;
        }
        return !descends(
                model(
                        moves(program.variables, x, 1),
                        moves(program.rows, activity, Double.POSITIVE_INFINITY),
                        gradient),
                gradient);
    }

    private boolean isFeasible() {
        boolean crossed = IntStream.range(0, program.variableCount())
                .anyMatch(j -> program.variables.lower[j] > program.variables.upper[j]);
        return !crossed
                && model(near(program.variables), near(program.rows), new double[program.variableCount()])
                        .minimise()
                        .getState()
                        .isFeasible();
    }

    /** Whether the objective falls in a direction that meets no limit and no curvature. */
    private boolean hasRay() {
        ExpressionsBasedModel model =
                model(endless(program.variables, 1), endless(program.rows, Double.POSITIVE_INFINITY), program.cost);
        for (int j = 0; j < program.variableCount(); j++) {
            Expression curvature = model.addExpression().level(0);
            for (int p = program.q.start[j]; p < program.q.start[j + 1]; p++) {
                curvature.set(program.q.index[p], program.q.value[p]);
            }
        }
        return descends(model, program.cost);
    }

    private static boolean descends(ExpressionsBasedModel model, double[] gradient) {
        Optimisation.Result best = model.minimise();
        if (!best.getState().isOptimal()) {
            throw new IllegalStateException("ojAlgo failed on a bounded program that 0 satisfies: " + best.getState());
        }
        double change = 0;
        double size = 1;
        for (int j = 0; j < gradient.length; j++) {
            change += gradient[j] * best.doubleValue(j);
            size += Math.abs(gradient[j] * best.doubleValue(j));
        }
        return change < -ROUNDING * size;
    }

    private static boolean holds(Ranges ranges, double[] value, double[] size) {
        return IntStream.range(0, value.length)
                .allMatch(k -> Math.max(ranges.lower[k] - value[k], value[k] - ranges.upper[k])
                        <= ROUNDING * (1 + Math.abs(size[k])));
    }

    /** Beside a limit of 1e9, which stands for none, ojAlgo would put a shortfall of 10 down to rounding. */
    private static Ranges near(Ranges ranges) {
        Ranges near = ranges.resized(ranges.size());
        Arrays.setAll(near.lower, k -> near.lower[k] <= -FAR ? Double.NEGATIVE_INFINITY : near.lower[k]);
        Arrays.setAll(near.upper, k -> near.upper[k] >= FAR ? Double.POSITIVE_INFINITY : near.upper[k]);
        return near;
    }

    /** The moves from some values that keep within the ranges, up to a length. */
    private static Ranges moves(Ranges ranges, double[] from, double longest) {
        Ranges moves = ranges.resized(from.length);
        Arrays.setAll(moves.lower, k -> -room(ranges.isFixed(k) ? 0 : from[k] - ranges.lower[k], longest));
        Arrays.setAll(moves.upper, k -> room(ranges.isFixed(k) ? 0 : ranges.upper[k] - from[k], longest));
        return moves;
    }

    private static double room(double distance, double longest) {
        return distance < 1e-3 ? 0 : longest;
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
