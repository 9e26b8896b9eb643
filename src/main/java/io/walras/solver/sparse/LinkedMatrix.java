package io.walras.solver.sparse;

import java.util.Arrays;

/**
 * A square sparse matrix that entries can join and leave, for elimination. Rows and columns are both <em>lines</em>: row i
 * is line 2i, and column j is line 2j + 1. Entry e is linked into its row as node 2e, and into its column as node 2e + 1.
 */
public final class LinkedMatrix {
    static final int NONE = -1;

    /** A sum that is this small beside its parts is what rounding left of 0. */
    private static final double CANCELLED = 1e-11;

    final int size;
    private final int[] first;
    private final int[] length;
    private int[] lineOf = {};
    private int[] next = {};
    private int[] previous = {};
    private double[] values = {};
    private int used;
    private int spare = NONE;

    public LinkedMatrix(int size) {
        this.size = size;
        first = Groups.filled(2 * size, NONE);
        length = new int[2 * size];
    }

    static double sum(double one, double other) {
        return Math.abs(one + other) <= CANCELLED * Math.abs(other) ? 0 : one + other;
    }

    /** Duplicates add up. */
    public void add(int row, int column, double value) {
        if (value != 0) {
            add(find(2 * row, 2 * column + 1), 2 * row, 2 * column + 1, value);
        }
    }

    /** The node is that of the entry at these lines, or {@link #NONE} if there is none yet. */
    void add(int node, int row, int column, double value) {
        if (node == NONE) {
            int entry = allocate();
            values[entry] = value;
            link(2 * entry, row);
            link(2 * entry + 1, column);
        } else {
            values[node / 2] = sum(values[node / 2], value);
            if (values[node / 2] == 0) {
                remove(node);
            }
        }
    }

    /** Searches the shorter line. What it finds moves to the front, as where two long lines cross is asked for often. */
    int find(int one, int other) {
        int shorter = length[one] <= length[other] ? one : other;
        int node = first[shorter];
        while (node != NONE && crossing(node) != one + other - shorter) {
            node = next[node];
        }
        if (node != NONE) {
            unlink(node);
            link(node, shorter);
        }
        return node;
    }

    void remove(int node) {
        unlink(node);
        unlink(node ^ 1);
        next[node & ~1] = spare;
        spare = node / 2;
    }

    int first(int line) {
        return first[line];
    }

    int next(int node) {
        return next[node];
    }

    int length(int line) {
        return length[line];
    }

    /** The other line through a node's entry. */
    int crossing(int node) {
        return lineOf[node ^ 1];
    }

    double value(int node) {
        return values[node / 2];
    }

    private int allocate() {
        if (spare != NONE) {
            int entry = spare;
            spare = next[2 * entry];
            return entry;
        }
        if (used == values.length) {
            values = Arrays.copyOf(values, 3 * size + used + used / 2 + 1);
            lineOf = Arrays.copyOf(lineOf, 2 * values.length);
            next = Arrays.copyOf(next, lineOf.length);
            previous = Arrays.copyOf(previous, lineOf.length);
        }
        return used++;
    }

    private void link(int node, int line) {
        lineOf[node] = line;
        previous[node] = NONE;
        next[node] = first[line];
        if (first[line] != NONE) {
            previous[first[line]] = node;
        }
        first[line] = node;
        length[line]++;
    }

    private void unlink(int node) {
        if (previous[node] == NONE) {
            first[lineOf[node]] = next[node];
        } else {
            next[previous[node]] = next[node];
        }
        if (next[node] != NONE) {
            previous[next[node]] = previous[node];
        }
        length[lineOf[node]]--;
    }
}
