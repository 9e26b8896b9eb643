package io.walras.solver.ipm;

import io.walras.solver.Program;
import io.walras.solver.sparse.Graph;
import io.walras.solver.sparse.Groups;
import io.walras.solver.sparse.Ldl;
import io.walras.solver.sparse.Ordering;
import io.walras.solver.sparse.SparseMatrix;
import io.walras.solver.sparse.Supernodes;
import java.util.Arrays;

/**
 * All of a {@link KktSystem} that depends only on where a program has entries: the kept variables, the order and the
 * room for the factor. So it can be found while the program is being scaled, and serves each of a series.
 */
public final class KktPattern {
    /** Of an edge that is one entry of A or of Q, in place of its variable. */
    static final int OF_A = -1;

    static final int OF_Q = -2;
    private static final int LONGEST_FOLDED = 6;

    final int[] kept;
    /** The factor's column for each row, and then for each kept variable. */
    final int[] column;

    final Ldl ldl;
    /** For each edge, the folded variable and its two entries in A that make it. */
    final int[] variable;

    final int[] first;
    final int[] second;
    private int edges;

    public KktPattern(Program program) {
        SparseMatrix a = program.a;
        int m = program.rowCount();
        int[] key = new int[a.columns];
        int count = 0;
        int crossTerms = 0;
        for (int j = 0; j < a.columns; j++) {
            int crossed = program.q.length(j) - (program.q.get(j, j) == 0 ? 0 : 1);
            key[j] = crossed == 0 && a.length(j) <= LONGEST_FOLDED ? -1 : 0;
            count += key[j] < 0 ? a.length(j) * (a.length(j) - 1) / 2 : a.length(j);
            crossTerms += crossed;
        }
        kept = new Groups(key, 1).members;
        count += crossTerms / 2;
        variable = new int[count];
        first = new int[count];
        second = new int[count];
        int[] from = new int[count];
        int[] to = new int[count];
        listEdges(program, from, to);

        int[] stage = Arrays.copyOf(program.rows.stage, m + kept.length);
        for (int k = 0; k < kept.length; k++) {
            stage[m + k] = program.variables.stage[kept[k]];
        }
        var graph = new Graph(stage.length, from, to);
        var supernodes = new Supernodes(graph, Ordering.cheapest(graph, stage, program.stageParent));
        column = supernodes.column;
        ldl = new Ldl(supernodes, from, to, m);
    }

    private void listEdges(Program program, int[] from, int[] to) {
        SparseMatrix a = program.a;
        SparseMatrix q = program.q;
        int m = program.rowCount();
        int[] keptPlace = Groups.positions(kept, a.columns);
        int crossTerm = 0;
        for (int j = 0; j < a.columns; j++) {
            for (int p = a.start[j]; p < a.start[j + 1]; p++) {
                if (keptPlace[j] >= 0) {
                    from[edges] = a.index[p];
                    to[edges] = m + keptPlace[j];
                    add(OF_A, p, p);
                }
                for (int other = a.start[j]; other < p && keptPlace[j] < 0; other++) {
                    from[edges] = a.index[p];
                    to[edges] = a.index[other];
                    add(j, p, other);
                }
            }
            for (int p = q.start[j]; p < q.start[j + 1]; p++) {
                if (q.index[p] < j) {
                    from[edges] = m + keptPlace[q.index[p]];
                    to[edges] = m + keptPlace[j];
                    add(OF_Q, crossTerm, crossTerm);
                }
                crossTerm += q.index[p] == j ? 0 : 1;
            }
        }
    }

    private void add(int source, int one, int other) {
        variable[edges] = source;
        first[edges] = one;
        second[edges++] = other;
    }
}
