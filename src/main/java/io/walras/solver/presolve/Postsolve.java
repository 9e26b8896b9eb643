package io.walras.solver.presolve;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import java.util.List;

/**
 * Restores the duals of the rows that {@link Presolve} removed. Such a row only ever tightens bounds, so one rule does:
 * its dual is the smallest that takes over the reduced costs which press on the bounds that it set.
 *
 * @param bounds of the variables, as tightened
 * @param tightenings in their order, with those of one row together
 */
record Postsolve(Program program, Ranges bounds, List<Tightening> tightenings) {
    /** Relative to its terms, a reduced cost that counts as 0. */
    private static final double ROUNDING = 1e-13;

    record Tightening(int row, int variable, double coefficient, boolean raisedLower) {}

    /** Fills in the duals of the removed rows, given all values and the other duals. */
    void restoreDuals(double[] x, double[] y) {
        double dual = 0;
        for (int k = tightenings.size() - 1; k >= 0; k--) {
            Tightening step = tightenings.get(k);
            double wanted = pressure(step, x, y) / step.coefficient();
            dual = Math.abs(wanted) > Math.abs(dual) ? wanted : dual;
            if (k == 0 || tightenings.get(k - 1).row() != step.row()) {
                y[step.row()] = dual;
                dual = 0;
            }
        }
    }

    /** The variable's reduced cost if that presses on the tightened bound, and is more than rounding; else 0. */
    private double pressure(Tightening step, double[] x, double[] y) {
        int j = step.variable();
        double pressure = program.reducedCost(j, x, y);
        double size = Math.abs(program.cost[j]) + program.q.absoluteDot(j, x) + program.a.absoluteDot(j, y);
        double above = x[j] - bounds.lower[j];
        double below = bounds.upper[j] - x[j];
        boolean presses = step.raisedLower()
                ? pressure > ROUNDING * size && above <= below
                : pressure < -ROUNDING * size && below <= above;
        return presses ? pressure : 0;
    }
}
