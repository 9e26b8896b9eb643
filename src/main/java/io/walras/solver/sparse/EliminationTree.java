package io.walras.solver.sparse;

/**
 * What an order of elimination costs, found without forming the factor. Columns are renumbered so that each subtree is
 * a run of columns that ends with its root, which changes no fill.
 */
public final class EliminationTree {
    public static final int ROOT = -1;

    /** The node of each column. */
    final int[] order;

    final int[] parent;
    /** The entries of each column of the factor, below the diagonal. */
    final int[] below;

    public EliminationTree(Graph graph, int[] proposed) {
        int size = graph.size;
        int[] proposedParent = parents(graph, proposed);
        int[] place = postorder(proposedParent);
        order = new int[size];
        parent = new int[size];
        for (int k = 0; k < size; k++) {
            order[place[k]] = proposed[k];
            parent[place[k]] = proposedParent[k] == ROOT ? ROOT : place[proposedParent[k]];
        }
        below = countColumns(graph);
    }

    public double entries() {
        double sum = 0;
        for (int count : below) {
            sum += count;
        }
        return sum;
    }

    /** The multiplications of one factorisation. */
    public double operations() {
        double sum = 0;
        for (int count : below) {
            sum += count * (count + 1.0) / 2;
        }
        return sum;
    }

    /** Liu's algorithm: each entry above the diagonal hangs its column's subtree under the current column. */
    private static int[] parents(Graph graph, int[] order) {
        int[] column = Groups.positions(order, graph.size);
        int[] parent = Groups.filled(graph.size, ROOT);
        int[] shortcut = Groups.filled(graph.size, ROOT);
        for (int k = 0; k < graph.size; k++) {
            for (int p = graph.start[order[k]]; p < graph.start[order[k] + 1]; p++) {
                int j = column[graph.neighbour[p]];
                while (j != ROOT && j < k) {
                    int next = shortcut[j];
                    shortcut[j] = k;
                    if (next == ROOT) {
                        parent[j] = k;
                    }
                    j = next;
                }
            }
        }
        return parent;
    }

    private static int[] postorder(int[] parent) {
        int size = parent.length;
        int[] subtree = Groups.filled(size, 1);
        for (int k = 0; k < size; k++) {
            if (parent[k] != ROOT) {
                subtree[parent[k]] += subtree[k];
            }
        }
        int[] place = new int[size];
        int[] free = new int[size];
        int freeForRoots = size - 1;
        for (int k = size - 1; k >= 0; k--) {
            if (parent[k] == ROOT) {
                place[k] = freeForRoots;
                freeForRoots -= subtree[k];
            } else {
                place[k] = free[parent[k]];
                free[parent[k]] -= subtree[k];
            }
            free[k] = place[k] - 1;
        }
        return place;
    }

    /**
     * After Gilbert, Ng and Peyton (1994). Row i of the factor is the union of the paths from its entries in the
     * matrix up to i. Put +1 at each entry, −1 where its path meets that of the entry before, and −1 at i: then a
     * subtree sums to 1 just if its root is in the row.
     */
    private int[] countColumns(Graph graph) {
        int size = graph.size;
        int[] column = Groups.positions(order, size);
        int[] count = new int[size];
        int[] lastEntry = Groups.filled(size, -1);
        int[] joinedTo = Groups.filled(size, ROOT);
        for (int j = 0; j < size; j++) {
            for (int p = graph.start[order[j]]; p < graph.start[order[j] + 1]; p++) {
                int i = column[graph.neighbour[p]];
                if (i > j) {
                    count[j]++;
                    count[lastEntry[i] < 0 ? i : top(joinedTo, lastEntry[i])]--;
                    lastEntry[i] = j;
                }
            }
            if (parent[j] != ROOT) {
                joinedTo[j] = parent[j];
                count[parent[j]] += count[j];
            }
        }
        return count;
    }

    /** The root of a member's set in a union-find forest, whose paths it shortens. */
    public static int top(int[] joinedTo, int member) {
        int top = member;
        while (joinedTo[top] != ROOT) {
            top = joinedTo[top];
        }
        for (int k = member; k != top; ) {
            int next = joinedTo[k];
            joinedTo[k] = top;
            k = next;
        }
        return top;
    }
}
