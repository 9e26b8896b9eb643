package io.walras.solver.sparse;

import static io.walras.solver.sparse.EliminationTree.ROOT;

import java.util.Arrays;

/**
 * The pattern of the factor, as runs of columns that share the rows below them and so form dense blocks. Children come
 * before their parent.
 */
public final class Supernodes {
    public final int count;
    /** The node of each column. */
    final int[] order;
    /** The column of each node. */
    public final int[] column;

    final int[] firstColumn;
    final int[] parent;
    final Groups children;
    /** Where a supernode's rows, those below its own columns, start in {@link #rows}. They ascend. */
    final int[] firstRow;

    final int[] rows;

    public Supernodes(Graph graph, EliminationTree tree) {
        int size = graph.size;
        boolean[] joinsParent = amalgamate(tree);
        int tops = 0;
        for (boolean joins : joinsParent) {
            tops += joins ? 0 : 1;
        }
        count = tops;
        parent = new int[count];
        firstRow = new int[count + 1];
        int[] supernode = new int[size];
        for (int j = size - 1; j >= 0; j--) {
            int above = tree.parent[j] == ROOT ? ROOT : supernode[tree.parent[j]];
            if (joinsParent[j]) {
                supernode[j] = above;
            } else {
                supernode[j] = --tops;
                parent[tops] = above;
                firstRow[tops + 1] = tree.below[j];
            }
        }
        for (int s = 0; s < count; s++) {
            firstRow[s + 1] = Math.addExact(firstRow[s + 1], firstRow[s]);
        }
        var columns = new Groups(supernode, count);
        firstColumn = columns.start;
        order = new int[size];
        for (int k = 0; k < size; k++) {
            order[k] = tree.order[columns.members[k]];
        }
        column = Groups.positions(order, size);
        children = new Groups(parent, count);
        rows = new int[firstRow[count]];
        int[] seenBy = Groups.filled(size, -1);
        for (int s = 0; s < count; s++) {
            findRows(s, graph, seenBy);
        }
    }

    public int width(int s) {
        return firstColumn[s + 1] - firstColumn[s];
    }

    public int height(int s) {
        return firstRow[s + 1] - firstRow[s];
    }

    /** The entries of a supernode's columns below the diagonal. */
    public long entries(int s) {
        long width = width(s);
        return width * (width - 1) / 2 + width * height(s);
    }

    /** A child joins its parent if the zeros that this stores cost less than handling the child on its own. */
    private static boolean[] amalgamate(EliminationTree tree) {
        int size = tree.parent.length;
        boolean[] joins = new boolean[size];
        int[] width = Groups.filled(size, 1);
        double am = 1;
        for (int j = 0; j < size; j++) {
            int parent = tree.parent[j];
            if (parent != ROOT) {
                double front = width[parent] + tree.below[parent];
                double height = tree.below[j];
                double zeros = width[j] * (front - height);
                joins[j] = zeros * (7 + 0.15 * front) <= am * (80 + 5 * height + 0.4 * height * height);
                width[parent] += joins[j] ? width[j] : 0;
            }
        }
        return joins;
    }

    /** A supernode's rows are those of its own columns in the matrix, and those that its children pass up. */
    private void findRows(int s, Graph graph, int[] seenBy) {
        int end = firstColumn[s + 1];
        int next = firstRow[s];
        for (int c = children.start[s]; c < children.start[s + 1]; c++) {
            int child = children.members[c];
            for (int p = firstRow[child]; p < firstRow[child + 1]; p++) {
                if (rows[p] >= end && seenBy[rows[p]] != s) {
                    seenBy[rows[p]] = s;
                    rows[next++] = rows[p];
                }
            }
        }
        for (int j = firstColumn[s]; j < end; j++) {
            for (int p = graph.start[order[j]]; p < graph.start[order[j] + 1]; p++) {
                int row = column[graph.neighbour[p]];
                if (row >= end && seenBy[row] != s) {
                    seenBy[row] = s;
                    rows[next++] = row;
                }
            }
        }
        Arrays.sort(rows, firstRow[s], next);
    }
}
