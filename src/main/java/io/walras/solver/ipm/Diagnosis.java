package io.walras.solver.ipm;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import io.walras.solver.sparse.SparseMatrix;
import java.util.Optional;

/**
 * Decides whether a program that will not converge has a solution at all, by two linear programs that always have one.
 */
public final class Diagnosis {
    /** Smaller breaches and slopes, relative to their terms, are put down to rounding. */
    private static final double SIGNIFICANT = 1e-7;

    /** If the least breach can be found only roughly, it must be glaring. */
    private static final double ROUGH = 1e-5;

    private static final double GLARING = 1e-2;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private Diagnosis() {}

    /** The verdict, or none if the program seems to have a solution. */
    public static Optional<Solution> of(StandardForm form, int iterations, Solver.Sequence solver) {
        Program breach = leastBreach(form);
        Solution nearest = solver.solve(breach, Solver.FULL_ACCURACY);
        boolean sharp = nearest.status() == Status.SOLVED;
        if (sharp
                ? breachesARow(form, nearest, SIGNIFICANT)
                : breachesARow(form, solver.solve(breach, ROUGH), GLARING)) {
            return Optional.of(
                    Solution.failed(form.program, Status.INFEASIBLE, iterations, "No point meets all the limits."));
        }
        if (!sharp) {
            return Optional.empty();
        }
        Solution ray = solver.solve(steepestRay(form), Solver.FULL_ACCURACY);
        if (ray.status() == Status.SOLVED && descends(form, ray)) {
            return Optional.of(
                    Solution.failed(form.program, Status.UNBOUNDED, iterations, "The objective falls without limit."));
        }
        return Optional.empty();
    }

    /** Minimise Σ |Ax − b| within the bounds. */
    private static Program leastBreach(StandardForm form) {
        Program.Builder program = withStages(form);
        for (int j = 0; j < form.n; j++) {
            program.variable(form.variables.lower[j], form.variables.upper[j], 0, form.variables.stage[j], 1);
        }
        for (int i = 0; i < form.m; i++) {
            int stage = form.program.rows.stage[i];
            int row = addRow(program, form.byRow, i, form.b[i], stage);
            program.coefficient(row, program.variable(0, INFINITY, 1, stage, 1), 1);
            program.coefficient(row, program.variable(0, INFINITY, 1, stage, 1), -1);
        }
        return program.build();
    }

    private static boolean breachesARow(StandardForm form, Solution nearest, double share) {
        for (int i = 0; i < form.m && nearest.status() == Status.SOLVED; i++) {
            double breach = Math.abs(form.b[i] - form.byRow.dot(i, nearest.values()));
            if (breach > share * (1e-2 + form.byRow.absoluteDot(i, nearest.values()))) {
                return true;
            }
        }
        return false;
    }

    /** Minimise cᵀd over the directions d, within a unit box, that no bound stops and that have Ad = 0 and Qd = 0. */
    private static Program steepestRay(StandardForm form) {
        Program.Builder program = withStages(form);
        Ranges variables = form.variables;
        for (int j = 0; j < form.n; j++) {
            boolean curved = form.slope[j] > 0 && form.coupling.length(j) == 0;
            double lower = curved || Double.isFinite(variables.lower[j]) ? 0 : -1;
            double upper = curved || Double.isFinite(variables.upper[j]) ? 0 : 1;
            program.variable(lower, upper, form.c[j], variables.stage[j], variables.weight[j]);
        }
        for (int i = 0; i < form.m; i++) {
            addRow(program, form.byRow, i, 0, form.program.rows.stage[i]);
        }
        for (int j = 0; j < form.n; j++) {
            if (form.coupling.length(j) > 0) {
                program.coefficient(addRow(program, form.coupling, j, 0, variables.stage[j]), j, form.slope[j]);
            }
        }
        return program.build();
    }

    /** A ray that truly descends goes all the way to the box. */
    private static boolean descends(StandardForm form, Solution ray) {
        double size = 0;
        double longest = 0;
        double lightest = 1;
        for (int j = 0; j < form.n; j++) {
            size += Math.abs(form.c[j] * ray.values()[j]);
            longest = Math.max(longest, Math.abs(ray.values()[j]));
            lightest = Math.min(lightest, form.variables.weight[j]);
        }
        return longest > 0.99 && ray.objective() < -SIGNIFICANT * (1e-3 * lightest + size);
    }

    private static Program.Builder withStages(StandardForm form) {
        var program = new Program.Builder();
        for (int parent : form.program.stageParent) {
            program.stage(parent);
        }
        return program;
    }

    private static int addRow(Program.Builder program, SparseMatrix terms, int column, double value, int stage) {
        int row = program.row(value, value, stage, 1);
        for (int p = terms.start[column]; p < terms.start[column + 1]; p++) {
            program.coefficient(row, terms.index[p], terms.value[p]);
        }
        return row;
    }
}
