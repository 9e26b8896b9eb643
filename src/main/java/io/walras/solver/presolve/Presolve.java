package io.walras.solver.presolve;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.presolve.Postsolve.Tightening;
import io.walras.solver.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Removes what needs no solving, above all what would leave the program without an interior: fixed variables, rows with
 * one variable, rows that force all their variables to a bound, and rows that cannot bind.
 */
final class Presolve {
    /** Relative to the size of a row's terms: what counts as equal, and what counts as a breach. */
    private static final double ROUNDING = 1e-13;

    private static final double CANCELLED = 1e-14;
    private static final double BREACH = 1e-9;

    /** The bounds of the variables, as tightened. */
    final Ranges variables;

    final boolean[] rowRemoved;

    private final Program program;
    private final SparseMatrix byRow;
    private final List<Tightening> tightenings = new ArrayList<>();
    /** The size of the terms from which a variable's bounds were worked out, which limits how exact they are. */
    private final double[] derivedFrom;

    private final boolean[] waiting;
    private final int[] stack;
    private int stackSize;
    private @Nullable String conflict;

    Presolve(Program program) {
        this.program = program;
        byRow = program.a.transpose();
        variables = program.variables.resized(program.variableCount());
        rowRemoved = new boolean[program.rowCount()];
        derivedFrom = new double[program.variableCount()];
        waiting = new boolean[program.rowCount()];
        stack = new int[program.rowCount()];
        checkBounds(variables, "variable");
        checkBounds(program.rows, "row");
        for (int row = program.rowCount() - 1; row >= 0; row--) {
            revisit(row);
        }
        // In sweeps, so that a long row is read once for all the variables that a sweep fixes.
        while (stackSize > 0 && conflict == null) {
            int[] sweep = Arrays.copyOf(stack, stackSize);
            stackSize = 0;
            for (int k = sweep.length - 1; k >= 0; k--) {
                waiting[sweep[k]] = false;
                examine(sweep[k]);
            }
        }
        for (int j = 0; j < program.variableCount(); j++) {
            settleIfAlone(j);
        }
    }

    /** Why no point is feasible, if that has come to light. */
    @Nullable
    String conflict() {
        return conflict;
    }

    Postsolve postsolve() {
        return new Postsolve(program, variables, tightenings);
    }

    /** A limit less a sum of terms with the given total size; exactly 0 if all that is left is rounding. */
    static double difference(double limit, double sum, double size) {
        return Math.abs(limit - sum) <= CANCELLED * size ? 0 : limit - sum;
    }

    private void checkBounds(Ranges ranges, String kind) {
        for (int k = 0; k < ranges.size(); k++) {
            double lower = ranges.lower[k];
            double upper = ranges.upper[k];
            if (lower > upper || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
                conflict = "The bounds of " + kind + " " + k + ", " + lower + " and " + upper + ", leave no value.";
            }
        }
    }

    private void examine(int row) {
        double least = 0;
        double most = 0;
        double leastSize = 0;
        double mostSize = 0;
        double fixed = 0;
        double fixedSize = 0;
        int open = 0;
        int lastOpen = -1;
        for (int p = byRow.start[row]; p < byRow.start[row + 1]; p++) {
            int j = byRow.index[p];
            double a = byRow.value[p];
            double low = a * (a > 0 ? variables.lower[j] : variables.upper[j]);
            double high = a * (a > 0 ? variables.upper[j] : variables.lower[j]);
            least += low;
            most += high;
            leastSize += Math.abs(low) + Math.abs(a) * derivedFrom[j];
            mostSize += Math.abs(high) + Math.abs(a) * derivedFrom[j];
            if (variables.isFixed(j)) {
                fixed += low;
                fixedSize += Math.abs(low) + Math.abs(a) * derivedFrom[j];
            } else {
                open++;
                lastOpen = p;
            }
        }
        double lower = program.rows.lower[row];
        double upper = program.rows.upper[row];
        if (least - upper > BREACH * leastSize || lower - most > BREACH * mostSize) {
            conflict = "Row " + row + " cannot be met within the bounds of its variables.";
        } else if (open == 0 || (least >= lower && most <= upper)) {
            rowRemoved[row] = true;
        } else if (Double.isFinite(least) && upper - least <= ROUNDING * leastSize) {
            force(row, -1);
        } else if (Double.isFinite(most) && most - lower <= ROUNDING * mostSize) {
            force(row, 1);
        } else if (open == 1) {
            rowRemoved[row] = true;
            double a = byRow.value[lastOpen];
            tighten(row, lastOpen, a > 0, difference(lower, fixed, fixedSize) / a);
            tighten(row, lastOpen, a < 0, difference(upper, fixed, fixedSize) / a);
            int j = byRow.index[lastOpen];
            derivedFrom[j] = Math.max(derivedFrom[j], fixedSize / Math.abs(a));
        }
    }

    /** The row holds only at its largest (direction 1) or smallest (−1) value. */
    private void force(int row, int direction) {
        rowRemoved[row] = true;
        for (int p = byRow.start[row]; p < byRow.start[row + 1]; p++) {
            boolean up = direction * byRow.value[p] > 0;
            tighten(row, p, up, (up ? variables.upper : variables.lower)[byRow.index[p]]);
        }
    }

    private void tighten(int row, int entry, boolean raiseLower, double limit) {
        int j = byRow.index[entry];
        double[] bounds = raiseLower ? variables.lower : variables.upper;
        double bound = variables.clamp(j, limit);
        if (bound == bounds[j]) {
            return;
        }
        bounds[j] = bound;
        tightenings.add(new Tightening(row, j, byRow.value[entry], raiseLower));
        for (int p = program.a.start[j]; p < program.a.start[j + 1]; p++) {
            revisit(program.a.index[p]);
        }
    }

    /** A variable in no row and no cross term minimises a parabola or a line. One that runs away is left in. */
    private void settleIfAlone(int j) {
        double slope = program.q.get(j, j);
        boolean alone = slope >= 0 && program.q.length(j) == (slope == 0 ? 0 : 1);
        for (int p = program.a.start[j]; alone && p < program.a.start[j + 1]; p++) {
            alone = rowRemoved[program.a.index[p]];
        }
        double best = alone ? variables.clamp(j, program.cost[j] == 0 ? 0 : -program.cost[j] / slope) : Double.NaN;
        if (Double.isFinite(best)) {
            variables.lower[j] = best;
            variables.upper[j] = best;
        }
    }

    private void revisit(int row) {
        if (!rowRemoved[row] && !waiting[row]) {
            waiting[row] = true;
            stack[stackSize++] = row;
        }
    }
}
