package io.walras.solver.ipm;

import io.walras.solver.Workers;
import io.walras.solver.sparse.EliminationTree;
import io.walras.solver.sparse.Graph;
import io.walras.solver.sparse.Groups;
import io.walras.solver.sparse.Ldl;
import io.walras.solver.sparse.MinimumDegree;
import io.walras.solver.sparse.SparseMatrix;
import io.walras.solver.sparse.Supernodes;

/** Checks that Q is positive semidefinite. Otherwise a point that meets the optimality conditions may be no minimum. */
public final class Convexity {
    public static final String FAILURE = "The objective is not convex, so its minimum cannot be found reliably.";

    /** The diagonal is raised by this share, which forgives a Q that was rounded to a few digits. */
    private static final double ROUNDING = 1e-4;

    private Convexity() {}

    public static boolean holds(StandardForm form) {
        SparseMatrix q = form.coupling;
        int[] key = new int[form.n];
        for (int j = 0; j < form.n; j++) {
            if (form.slope[j] < 0) {
                return false;
            }
            key[j] = q.length(j) > 0 ? 0 : -1;
        }
        return q.entries() == 0 || hasPositivePivots(form, new Groups(key, 1).members);
    }

    private static boolean hasPositivePivots(StandardForm form, int[] coupled) {
        SparseMatrix q = form.coupling;
        int[] node = Groups.positions(coupled, form.n);
        int[] from = new int[q.entries()];
        int[] to = new int[q.entries()];
        for (int j : coupled) {
            for (int p = q.start[j]; p < q.start[j + 1]; p++) {
                from[p] = node[j];
                to[p] = node[q.index[p]];
            }
        }
        var graph = new Graph(coupled.length, from, to);
        var tree = new Supernodes(graph, new EliminationTree(graph, MinimumDegree.order(graph, new int[graph.size])));
        var ldl = new Ldl(tree, from, to, graph.size);
        double[] diagonal = new double[graph.size];
        for (int k = 0; k < graph.size; k++) {
            diagonal[tree.column[k]] = (1 + ROUNDING) * form.slope[coupled[k]];
        }
        // Each edge is listed from both its ends.
        double[] halves = new double[from.length];
        for (int p = 0; p < halves.length; p++) {
            halves[p] = q.value[ldl.edgeOrder[p]] / 2;
        }
        return ldl.factorise(diagonal, halves, Workers.SERIAL);
    }
}
