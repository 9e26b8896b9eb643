package io.walras.solver.ipm;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import io.walras.solver.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * For a solution that lies far beyond the typical quantities, as when a limit of 1e9 that stood for "none" binds. On
 * the long way there, what is small loses its digits. So the program is solved again with those values as its origin.
 */
final class Recentring {
    /** In typical quantities or prices. */
    private static final double FAR = 1e5;

    private static final double ROUNDING = 1e-11;

    private Recentring() {}

    /** Whether a dual has drifted so far that it drowns the costs, or huge terms have hidden an error of ordinary size. */
    static boolean isBlurred(StandardForm form, Solution solution) {
        if (solution.status() != Status.SOLVED) {
            return false;
        }
        double[] x = new double[form.n];
        double[] y = new double[form.m];
        form.scale(solution, x, y);
        for (int i = 0; i < form.m; i++) {
            double breach = Math.abs(form.b[i] - form.byRow.dot(i, x));
            if (Math.abs(y[i]) > FAR * form.rowWeight[i]
                    || (breach > 1 / FAR && breach > ROUNDING * form.byRow.absoluteDot(i, x))) {
                return true;
            }
        }
        return IntStream.range(0, form.program.variableCount())
                .anyMatch(j -> form.dualError(j, x, y) > form.variables.weight[j] / FAR);
    }

    /** Nothing if none of the rough values is far, or the second solve fails. */
    static Optional<Solution> around(Solution rough, StandardForm form, Solver solver) {
        Program program = form.program;
        double[] origin = new double[program.variableCount()];
        for (int j = 0; j < origin.length; j++) {
            // Whole units, which are powers of 2, add up without rounding.
            double units = Math.rint(rough.value(j) / form.scaling.column[j]);
            origin[j] = Math.abs(units) > FAR && Double.isFinite(units) ? units * form.scaling.column[j] : 0;
        }
        if (Arrays.stream(origin).allMatch(value -> value == 0)) {
            return Optional.empty();
        }
        Solution moves = solver.solve(shifted(program, origin));
        double[] x = new double[origin.length];
        Arrays.setAll(x, j -> program.variables.clamp(j, origin[j] + moves.value(j)));
        return moves.status() == Status.SOLVED
                ? Optional.of(Solution.solved(program, x, moves.duals(), rough.iterations() + moves.iterations()))
                : Optional.empty();
    }

    private static Program shifted(Program program, double[] origin) {
        Ranges variables = program.variables.resized(origin.length);
        double[] cost = new double[origin.length];
        for (int j = 0; j < origin.length; j++) {
            variables.lower[j] -= origin[j];
            variables.upper[j] -= origin[j];
            cost[j] = program.cost[j] + program.q.dot(j, origin);
        }
        Ranges rows = program.rows.resized(program.rowCount());
        SparseMatrix byRow = program.a.transpose();
        for (int i = 0; i < rows.size(); i++) {
            rows.lower[i] -= byRow.dot(i, origin);
            rows.upper[i] -= byRow.dot(i, origin);
        }
        return Program.of(variables, rows, cost, program.a, program.q, 0, program.stageParent);
    }
}
