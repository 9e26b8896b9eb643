package io.walras.solver.ipm;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.Solution;
import io.walras.solver.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * A scaled program with equality rows alone: minimise cᵀx + ½xᵀQx subject to Ax = b and bounds. Each inequality row
 * gets a variable for its value, after the program's own. The finite bounds are listed by variable: bound k says
 * {@code side[k] × x[owner[k]] ≥ limit[k]}.
 */
public final class StandardForm {
    private static final double EXACT = 1e-7;

    public final int n;
    public final int m;
    final Program program;
    final Equilibration scaling;
    public final Ranges variables;
    final double[] rowWeight;
    public final double[] c;
    public final double[] b;
    public final SparseMatrix a;
    public final SparseMatrix byRow;
    /** The diagonal of Q. */
    public final double[] slope;
    /** The rest of Q. */
    public final SparseMatrix coupling;

    public final int bounds;
    final int[] firstBound;
    public final int[] owner;
    public final byte[] side;
    public final double[] limit;
    final double totalBoundWeight;

    public StandardForm(Program program, Equilibration scaling) {
        this.program = program;
        this.scaling = scaling;
        m = program.rowCount();
        int inequalities = 0;
        for (int i = 0; i < m; i++) {
            inequalities += program.rows.isFixed(i) ? 0 : 1;
        }
        n = program.variableCount() + inequalities;
        variables = program.variables.resized(n);
        c = new double[n];
        b = new double[m];
        slope = new double[n];
        rowWeight = new double[m];
        int entries = program.a.entries() + inequalities;
        a = new SparseMatrix(m, Arrays.copyOf(program.a.start, n + 1), new int[entries], new double[entries]);
        int crossTerms = program.q.entries();
        for (int j = 0; j < program.variableCount(); j++) {
            crossTerms -= program.q.get(j, j) == 0 ? 0 : 1;
        }
        coupling = new SparseMatrix(n, new int[n + 1], new int[crossTerms], new double[crossTerms]);
        for (int j = 0; j < program.variableCount(); j++) {
            scaleVariable(j);
        }
        Arrays.fill(coupling.start, program.variableCount(), n + 1, crossTerms);
        scaleRows();
        byRow = a.transpose();

        firstBound = new int[n + 1];
        for (int j = 0; j < n; j++) {
            int finite = (Double.isFinite(variables.lower[j]) ? 1 : 0) + (Double.isFinite(variables.upper[j]) ? 1 : 0);
            firstBound[j + 1] = firstBound[j] + finite;
        }
        bounds = firstBound[n];
        owner = new int[bounds];
        side = new byte[bounds];
        limit = new double[bounds];
        totalBoundWeight = listBounds();
    }

    /** The inequality whose value variable j is. */
    int rowOf(int j) {
        return a.index[a.start[j]];
    }

    double boundWeight(int k) {
        return variables.weight[owner[k]];
    }

    /** (Qx)ⱼ */
    public double curvature(int j, double[] x) {
        return slope[j] * x[j] + coupling.dot(j, x);
    }

    /** (c + Qx − Aᵀy)ⱼ */
    double reducedCost(int j, double[] x, double[] y) {
        return c[j] + curvature(j, x) - a.dot(j, y);
    }

    /** The size of a reduced cost, unless it presses on a bound. */
    double dualError(int j, double[] x, double[] y) {
        double pressure = reducedCost(j, x, y);
        return x[j] == (pressure > 0 ? variables.lower : variables.upper)[j] ? 0 : Math.abs(pressure);
    }

    /** Whether each row and each reduced cost is right beside its own terms, however small those are. */
    boolean isExact(Solution solution) {
        double[] x = new double[n];
        double[] y = new double[m];
        scale(solution, x, y);
        for (int i = 0; i < m; i++) {
            if (Math.abs(b[i] - byRow.dot(i, x)) > EXACT * byRow.absoluteDot(i, x)) {
                return false;
            }
        }
        for (int j = 0; j < n; j++) {
            double bound = (reducedCost(j, x, y) > 0 ? variables.lower : variables.upper)[j];
            double size = j < program.variableCount() ? Math.abs(x[j]) : byRow.absoluteDot(rowOf(j), x);
            if (Math.abs(x[j] - bound) > EXACT * size && dualError(j, x, y) > EXACT * columnSize(j, x, y)) {
                return false;
            }
        }
        return true;
    }

    /** The sum of the sizes of the terms of a reduced cost. */
    double columnSize(int j, double[] x, double[] y) {
        return Math.abs(c[j]) + Math.abs(slope[j] * x[j]) + coupling.absoluteDot(j, x) + a.absoluteDot(j, y);
    }

    /** Whether another program would have the same matrices but for their numbers, and the same list of bounds. */
    boolean hasPatternOf(Program other) {
        return program.a.hasPatternOf(other.a)
                && program.q.hasPatternOf(other.q)
                && program.rows.hasKindsOf(other.rows)
                && program.variables.hasKindsOf(other.variables);
    }

    /** Whether another attempt, or a diagnosis, would cost much. */
    boolean isLarge() {
        return n >= SubproblemSolver.SMALL;
    }

    boolean isLinear() {
        return program.q.entries() == 0;
    }

    /** The program's solution for scaled values and duals. */
    public Solution solution(double[] foundX, double[] foundY, int iterations) {
        var exact = new ExactZeros(this, foundX, foundY);
        double[] x = exact.x;
        double[] y = exact.y;
        double[] values = new double[program.variableCount()];
        for (int j = 0; j < values.length; j++) {
            values[j] = program.variables.clamp(j, x[j] * scaling.column[j]);
        }
        double[] duals = new double[m];
        for (int i = 0; i < m; i++) {
            duals[i] = y[i] * scaling.row[i] / scaling.objective;
        }
        // The dual of an inequality is the reduced cost of its variable, so but for rounding it is 0 or has a sign.
        for (int j = values.length; j < n; j++) {
            int i = rowOf(j);
            if (duals[i] > 0
                    ? variables.lower[j] == Double.NEGATIVE_INFINITY
                    : variables.upper[j] == Double.POSITIVE_INFINITY) {
                duals[i] = 0;
            }
        }
        return Solution.solved(program, values, duals, iterations);
    }

    /** The reverse of {@link #solution}. */
    void scale(Solution solution, double[] x, double[] y) {
        Arrays.setAll(x, j -> j < solution.values().length ? solution.values()[j] / scaling.column[j] : 0);
        Arrays.setAll(y, i -> solution.duals()[i] * scaling.objective / scaling.row[i]);
        for (int j = solution.values().length; j < n; j++) {
            x[j] = variables.clamp(j, byRow.dot(rowOf(j), x));
        }
    }

    private void scaleVariable(int j) {
        double unit = scaling.column[j];
        variables.lower[j] /= unit;
        variables.upper[j] /= unit;
        variables.weight[j] *= scaling.weight;
        c[j] = program.cost[j] * unit * scaling.objective;
        for (int p = a.start[j]; p < a.start[j + 1]; p++) {
            a.index[p] = program.a.index[p];
            a.value[p] = program.a.value[p] * unit * scaling.row[a.index[p]];
        }
        SparseMatrix q = program.q;
        int next = coupling.start[j];
        for (int p = q.start[j]; p < q.start[j + 1]; p++) {
            double value = q.value[p] * unit * scaling.column[q.index[p]] * scaling.objective;
            if (q.index[p] == j) {
                slope[j] = value;
            } else {
                coupling.index[next] = q.index[p];
                coupling.value[next++] = value;
            }
        }
        coupling.start[j + 1] = next;
    }

    private void scaleRows() {
        Ranges rows = program.rows;
        int j = program.variableCount();
        for (int i = 0; i < m; i++) {
            rowWeight[i] = rows.weight[i] * scaling.weight;
            if (rows.isFixed(i)) {
                b[i] = rows.lower[i] * scaling.row[i];
                continue;
            }
            variables.lower[j] = rows.lower[i] * scaling.row[i];
            variables.upper[j] = rows.upper[i] * scaling.row[i];
            variables.stage[j] = rows.stage[i];
            variables.weight[j] = rowWeight[i];
            a.index[a.start[j]] = i;
            a.value[a.start[j]] = -1;
            a.start[j + 1] = a.start[j] + 1;
            j++;
        }
    }

    private double listBounds() {
        double total = 0;
        for (int j = 0; j < n; j++) {
            for (int k = firstBound[j]; k < firstBound[j + 1]; k++) {
                boolean isLower = k == firstBound[j] && Double.isFinite(variables.lower[j]);
                owner[k] = j;
                side[k] = (byte) (isLower ? 1 : -1);
                limit[k] = isLower ? variables.lower[j] : -variables.upper[j];
                total += variables.weight[j];
            }
        }
        return total;
    }
}
