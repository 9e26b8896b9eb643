package io.walras.solver.ojalgo;

import io.walras.solver.Program;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.SolverSettings;
import io.walras.solver.Status;
import io.walras.solver.Workers;
import io.walras.solver.ipm.Convexity;
import io.walras.solver.ipm.Diagnosis;
import io.walras.solver.ipm.Equilibration;
import io.walras.solver.ipm.KktPattern;
import io.walras.solver.ipm.KktSystem;
import io.walras.solver.ipm.Polish;
import io.walras.solver.ipm.StandardForm;
import io.walras.solver.presolve.Decomposition;
import io.walras.solver.sparse.SparseMatrix;
import java.util.Locale;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * The second engine: ojAlgo's simplex, active-set and ADMM methods, on each independent part. The duals come from a
 * second, linear model, since ojAlgo's presolve does not restore those of the rows that it drops. ojAlgo stops at about seven
 * digits, so its answer is polished on the bounds that it found to bind, and counts only if it is then optimal.
 */
public final class OjAlgo implements Solver {
    /** In variables and rows of one part. Beyond this ojAlgo takes minutes. */
    static final int LARGEST_PART = 5_000;

    private static final long TIME_LIMIT_MILLIS = 60_000;
    private static final double TOLERANCE = 1e-7;
    private static final String ADVICE = " Use the interior-point engine.";

    private final SolverSettings options;

    public OjAlgo(SolverSettings options) {
        this.options = options;
    }

    @Override
    public Solution solve(Program program) {
        return Decomposition.solve(
                program,
                null,
                (part, workers, listener) -> solvePart(part.program()),
                Workers.SERIAL,
                options.listener());
    }

    private static Solution solvePart(Program program) {
        int size = program.variableCount() + program.rowCount();
        if (size > LARGEST_PART) {
            String message = String.format(
                    Locale.ROOT,
                    "The program is too large for ojAlgo: it has a part with %,d variables and rows, and the limit is %,d.",
                    size,
                    LARGEST_PART);
            return Solution.failed(program, Status.GAVE_UP, 0, message + ADVICE);
        }
        var form = new StandardForm(program, Equilibration.of(program));
        if (!Convexity.holds(form)) {
            return Solution.failed(program, Status.GAVE_UP, 0, Convexity.FAILURE);
        }
        for (ConvexSolver.Algorithm algorithm : ConvexSolver.Algorithm.values()) {
            Optimisation.Result primal = minimise(primalModel(form, algorithm));
            if (!primal.getState().isFeasible()) {
                continue;
            }
            double[] x = snapToBounds(form, primal.toRawCopy1D());
            Optimisation.Result dual = minimise(dualModel(form, x));
            var polish = new Polish(form, new KktSystem(new KktPattern(program), form, Workers.SERIAL), Workers.SERIAL);
            if (dual.getState().isFeasible()
                    && polish.fromActiveSet(x, dual.toRawCopy1D(), FULL_ACCURACY) <= TOLERANCE) {
                return form.solution(polish.x, polish.y, 0);
            }
        }
        return Diagnosis.of(form, 0, (linear, tolerance) -> solveLinear(linear))
                .orElse(Solution.failed(program, Status.GAVE_UP, 0, "ojAlgo found no accurate solution." + ADVICE));
    }

    private static Solution solveLinear(Program program) {
        var form = new StandardForm(program, Equilibration.of(program));
        Optimisation.Result result = minimise(primalModel(form, ConvexSolver.Algorithm.ACTIVE_SET));
        return result.getState().isOptimal()
                ? form.solution(result.toRawCopy1D(), new double[form.m], 0)
                : Solution.failed(program, Status.GAVE_UP, 0, "ojAlgo failed.");
    }

    private static Optimisation.Result minimise(ExpressionsBasedModel model) {
        model.options.time_abort = TIME_LIMIT_MILLIS;
        try {
            return model.minimise();
        } catch (RuntimeException e) {
            return Optimisation.Result.of(Optimisation.State.FAILED);
        }
    }

    private static ExpressionsBasedModel primalModel(StandardForm form, ConvexSolver.Algorithm algorithm) {
        var model = new ExpressionsBasedModel();
        model.options.convex().algorithm(algorithm);
        Expression objective = model.addExpression().weight(1);
        for (int j = 0; j < form.n; j++) {
            limit(model.addVariable(), form.variables.lower[j], form.variables.upper[j]);
        }
        for (int j = 0; j < form.n; j++) {
            objective.set(j, form.c[j]);
            objective.set(j, j, form.slope[j] / 2);
            for (int p = form.coupling.start[j]; p < form.coupling.start[j + 1]; p++) {
                objective.set(form.coupling.index[p], j, form.coupling.value[p] / 2);
            }
        }
        for (int i = 0; i < form.m; i++) {
            limit(expression(model, form.byRow, i), form.b[i], form.b[i]);
        }
        return model;
    }

    /** Finds y, its first variables, that leaves the least reduced cost which no binding bound explains. */
    private static ExpressionsBasedModel dualModel(StandardForm form, double[] x) {
        var model = new ExpressionsBasedModel();
        for (int i = 0; i < form.m; i++) {
            model.addVariable();
        }
        for (int j = 0; j < form.n; j++) {
            Variable above = model.addVariable().lower(0).weight(x[j] == form.variables.lower[j] ? 0 : 1);
            Variable below = model.addVariable().lower(0).weight(x[j] == form.variables.upper[j] ? 0 : 1);
            expression(model, form.a, j).set(above, 1).set(below, -1).level(form.c[j] + form.curvature(j, x));
        }
        return model;
    }

    private static double[] snapToBounds(StandardForm form, double[] x) {
        for (int k = 0; k < form.bounds; k++) {
            int j = form.owner[k];
            if (form.side[k] * x[j] - form.limit[k] <= TOLERANCE * (1 + Math.abs(x[j]))) {
                x[j] = form.side[k] > 0 ? form.variables.lower[j] : form.variables.upper[j];
            }
        }
        return x;
    }

    private static Expression expression(ExpressionsBasedModel model, SparseMatrix terms, int column) {
        Expression expression = model.addExpression();
        for (int p = terms.start[column]; p < terms.start[column + 1]; p++) {
            expression.set(terms.index[p], terms.value[p]);
        }
        return expression;
    }

    private static void limit(ModelEntity<?> entity, double lower, double upper) {
        if (Double.isFinite(lower)) {
            entity.lower(lower);
        }
        if (Double.isFinite(upper)) {
            entity.upper(upper);
        }
    }
}
