package io.walras.solver.ipm;

import io.walras.solver.Workers;
import io.walras.solver.sparse.EliminationTree;
import io.walras.solver.sparse.Graph;
import io.walras.solver.sparse.Groups;
import io.walras.solver.sparse.Ldl;
import io.walras.solver.sparse.Ordering;
import io.walras.solver.sparse.SparseMatrix;
import io.walras.solver.sparse.Supernodes;
import java.util.Arrays;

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
    private static final int LONGEST_FOLDED = 6;

    /** Room for a right-hand side or a pair of diagonals, which callers share as it is large. */
    final double[] f;

    final double[] g;
    private StandardForm form;
    private Workers workers;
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

    public KktSystem(StandardForm form, Workers workers) {
        this.form = form;
        this.workers = workers;
        int[] key = new int[form.n];
        for (int j = 0; j < form.n; j++) {
            key[j] = isFolded(j) ? -1 : 0;
        }
        kept = new Groups(key, 1).members;
        int size = form.m + kept.length;
        Edges edges = listEdges();
        int[] stage = Arrays.copyOf(form.program.rows.stage, size);
        for (int k = 0; k < kept.length; k++) {
            stage[form.m + k] = form.variables.stage[kept[k]];
        }
        var graph = new Graph(size, edges.from, edges.to);
        EliminationTree order = Ordering.cheapest(graph, stage, form.program.stageParent);
        var supernodes = new Supernodes(graph, order);
        column = supernodes.column;
        ldl = new Ldl(supernodes, edges.from, edges.to, form.m);
        edgeVariable = new int[edges.count];
        edgeCoefficient = new double[edges.count];
        edgeValue = new double[edges.count];
        load(edges);
        diagonal = new double[size];
        theta = new double[form.n + 1];
        theta[form.n] = 1;
        vector = ldl.newVector();
        f = new double[form.n];
        g = new double[form.m];
    }

    /** Takes the numbers of another program with the same pattern. */
    KktSystem reload(StandardForm other, Workers threads) {
        form = other;
        workers = threads;
        load(listEdges());
        return this;
    }

    void factorise(double[] d, double[] e) {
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
        ldl.factorise(diagonal, edgeValue, workers);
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

    private boolean isFolded(int j) {
        return form.coupling.length(j) == 0 && form.a.length(j) <= LONGEST_FOLDED;
    }

    private void load(Edges edges) {
        for (int p = 0; p < edges.count; p++) {
            edgeVariable[p] = edges.variable[ldl.edgeOrder[p]];
            edgeCoefficient[p] = edges.coefficient[ldl.edgeOrder[p]];
        }
    }

    private Edges listEdges() {
        SparseMatrix a = form.a;
        SparseMatrix q = form.coupling;
        int count = q.entries() / 2;
        for (int j = 0; j < form.n; j++) {
            count += isFolded(j) ? a.length(j) * (a.length(j) - 1) / 2 : a.length(j);
        }
        var edges = new Edges(count);
        int[] keptPlace = Groups.positions(kept, form.n);
        for (int j = 0; j < form.n; j++) {
            for (int p = a.start[j]; p < a.start[j + 1]; p++) {
                if (keptPlace[j] >= 0) {
                    edges.add(a.index[p], form.m + keptPlace[j], form.n, a.value[p]);
                    continue;
                }
                for (int other = a.start[j]; other < p; other++) {
                    edges.add(a.index[p], a.index[other], j, a.value[p] * a.value[other]);
                }
            }
            for (int p = q.start[j]; p < q.start[j + 1]; p++) {
                if (q.index[p] < j) {
                    edges.add(form.m + keptPlace[q.index[p]], form.m + keptPlace[j], form.n, -q.value[p]);
                }
            }
        }
        return edges;
    }

    private static final class Edges {
        final int[] from;
        final int[] to;
        final int[] variable;
        final double[] coefficient;
        int count;

        Edges(int capacity) {
            from = new int[capacity];
            to = new int[capacity];
            variable = new int[capacity];
            coefficient = new double[capacity];
        }

        void add(int one, int other, int scaledBy, double value) {
            from[count] = one;
            to[count] = other;
            variable[count] = scaledBy;
            coefficient[count++] = value;
        }
    }
}
