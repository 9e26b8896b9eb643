package io.walras.solver.sparse;

import java.util.Arrays;

/** The pattern of a symmetric matrix without its diagonal. Each edge is listed once at each of its ends. */
public final class Graph {
    public final int size;
    public final int[] start;
    final int[] neighbour;

    /** Edge e joins {@code from[e]} and {@code to[e]}. Edges may repeat. */
    public Graph(int size, int[] from, int[] to) {
        this.size = size;
        start = new int[size + 1];
        for (int e = 0; e < from.length; e++) {
            start[from[e] + 1]++;
            start[to[e] + 1]++;
        }
        for (int node = 0; node < size; node++) {
            start[node + 1] += start[node];
        }
        neighbour = new int[start[size]];
        int[] next = Arrays.copyOf(start, size);
        for (int e = 0; e < from.length; e++) {
            neighbour[next[from[e]]++] = to[e];
            neighbour[next[to[e]]++] = from[e];
        }
        dropRepeats();
    }

    int degree(int node) {
        return start[node + 1] - start[node];
    }

    private void dropRepeats() {
        int[] seenFrom = Groups.filled(size, -1);
        int kept = 0;
        for (int node = 0; node < size; node++) {
            int first = start[node];
            start[node] = kept;
            for (int p = first; p < start[node + 1]; p++) {
                if (seenFrom[neighbour[p]] != node) {
                    seenFrom[neighbour[p]] = node;
                    neighbour[kept++] = neighbour[p];
                }
            }
        }
        start[size] = kept;
    }
}
