package io.walras.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.solver.sparse.SparseMatrix;

/** Judges a solution by the optimality conditions of the program as it was given, each against its own terms. */
public final class Optimality {
    /** Quantities and plain prices below this count as this. */
    private static final double SMALL = 1e-4;

    private Optimality() {}

    public static void assertOptimal(Program program, Solution solution) {
        assertThat(solution.status()).as(solution.message()).isEqualTo(Status.SOLVED);
        assertThat(error(program, solution)).as("optimality error").isLessThan(1e-6);
    }

    public static double error(Program program, Solution solution) {
        double[] x = solution.values();
        double[] y = solution.duals();
        double worst = 0;
        SparseMatrix byRow = program.a.transpose();
        double[] columnSize = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            columnSize[j] = SMALL * program.variables.weight[j]
                    + Math.abs(program.cost[j])
                    + program.q.absoluteDot(j, x)
                    + program.a.absoluteDot(j, y);
            double pressure = program.reducedCost(j, x, y) / columnSize[j];
            worst = Math.max(worst, error(program.variables, j, x[j], SMALL + Math.abs(x[j]), pressure));
        }
        for (int i = 0; i < y.length; i++) {
            double share = 0;
            for (int p = byRow.start[i]; p < byRow.start[i + 1]; p++) {
                share = Math.max(share, Math.abs(byRow.value[p]) / columnSize[byRow.index[p]]);
            }
            double size = SMALL + byRow.absoluteDot(i, x);
            worst = Math.max(worst, error(program.rows, i, byRow.dot(i, x), size, y[i] * share));
        }
        return worst;
    }

    /** A value lies within its bounds, and on the bound against which its multiplier presses. */
    private static double error(Ranges ranges, int k, double value, double size, double pressure) {
        double breach = Math.abs(value - ranges.clamp(k, value)) / size;
        double slack = Math.abs(value - (pressure > 0 ? ranges.lower[k] : ranges.upper[k])) / size;
        return Math.max(breach, Math.min(slack, Math.abs(pressure)));
    }
}
