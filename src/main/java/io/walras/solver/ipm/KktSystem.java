package io.walras.solver.ipm;

import io.walras.solver.Workers;
import io.walras.solver.sparse.Ldl;
import io.walras.solver.sparse.SparseMatrix;

/**
 * Solves (Q + D) dx − Aᵀdy = f and A dx + E dy = g, for positive diagonals D and E.
 *
 * <p>A variable with a short column and no cross term in Q is <em>folded</em>: dx = θ (f + Aᵀdy) with θ = 1 ÷ (Q + D).
 * What is factorised has a node for each row, and then one for each variable that is kept:
 *
 * <pre>
 * [ AΘAᵀ + E      A     ] [ dy ]   [ g − AΘf ]
 * [    Aᵀ     −(Q + D)  ] [ dx ] = [   −f    ]
 * </pre>
 */
public final class KktSystem {
    /** Room for a right-hand side or a pair of diagonals, which callers share as it is large. */
    final double[] f;

    final double[] g;
    private final StandardForm form;
    private final Workers workers;
    private final int[] kept;
    private final int[] column;
    private final Ldl ldl;

    /** An edge's value is its coefficient × θ of its variable. */
    private final int[] edgeVariable;

    private final double[] edgeCoefficient;
    private final double[] edgeValue;
    private final double[] diagonal;
    /** 0 for a kept variable. A last entry of 1 serves the constant edges. */
    private final double[] theta;

    private final double[] vector;

    public KktSystem(KktPattern pattern, StandardForm form, Workers workers) {
        this.form = form;
        this.workers = workers;
        kept = pattern.kept;
        column = pattern.column;
        ldl = pattern.ldl;
        edgeVariable = new int[ldl.edgeOrder.length];
        edgeCoefficient = new double[edgeVariable.length];
        edgeValue = new double[edgeVariable.length];
        workers.split(edgeVariable.length, (from, to) -> load(pattern, from, to));
        diagonal = new double[column.length];
        theta = new double[form.n + 1];
        theta[form.n] = 1;
        vector = ldl.newVector();
        f = new double[form.n];
        g = new double[form.m];
    }

    /** Returns whether no pivot was lost to rounding. */
    boolean factorise(double[] d, double[] e) {
        workers.split(form.n, (from, to) -> {
            for (int j = from; j < to; j++) {
                theta[j] = 1 / (form.slope[j] + d[j]);
            }
        });
        for (int k = 0; k < kept.length; k++) {
            theta[kept[k]] = 0;
            diagonal[column[form.m + k]] = -(form.slope[kept[k]] + d[kept[k]]);
        }
        workers.split(form.m, (from, to) -> {
            SparseMatrix byRow = form.byRow;
            for (int i = from; i < to; i++) {
                double sum = e[i];
                for (int p = byRow.start[i]; p < byRow.start[i + 1]; p++) {
                    sum += byRow.value[p] * byRow.value[p] * theta[byRow.index[p]];
                }
                diagonal[column[i]] = sum;
            }
        });
        workers.split(edgeValue.length, (from, to) -> {
            for (int p = from; p < to; p++) {
                edgeValue[p] = edgeCoefficient[p] * theta[edgeVariable[p]];
            }
        });
        return ldl.factorise(diagonal, edgeValue, workers);
    }

    /** Takes the right-hand sides f and g in these arrays, and leaves the solution there. */
    void solve(double[] dx, double[] dy) {
        for (int k = 0; k < kept.length; k++) {
            vector[column[form.m + k]] = -dx[kept[k]];
        }
        workers.split(form.n, (from, to) -> {
            for (int j = from; j < to; j++) {
                dx[j] *= theta[j];
            }
        });
        workers.split(form.m, (from, to) -> {
            for (int i = from; i < to; i++) {
                vector[column[i]] = dy[i] - form.byRow.dot(i, dx);
            }
        });
        ldl.solve(vector, workers);
        workers.split(form.m, (from, to) -> {
            for (int i = from; i < to; i++) {
                dy[i] = vector[column[i]];
            }
        });
        workers.split(form.n, (from, to) -> {
            for (int j = from; j < to; j++) {
                dx[j] += theta[j] * form.a.dot(j, dy);
            }
        });
        for (int k = 0; k < kept.length; k++) {
            dx[kept[k]] = vector[column[form.m + k]];
        }
    }

    private void load(KktPattern pattern, int from, int to) {
        for (int p = from; p < to; p++) {
            int edge = ldl.edgeOrder[p];
            int variable = pattern.variable[edge];
            int entry = pattern.first[edge];
            edgeVariable[p] = variable < 0 ? form.n : variable;
            edgeCoefficient[p] = switch (variable) {
                case KktPattern.OF_Q -> -form.coupling.value[entry];
                case KktPattern.OF_A -> form.a.value[entry];
                default -> form.a.value[entry] * form.a.value[pattern.second[edge]];
            };
        }
    }
}
