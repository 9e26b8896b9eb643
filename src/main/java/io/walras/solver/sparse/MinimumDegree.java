package io.walras.solver.sparse;

import java.util.Arrays;

/**
 * A fill-reducing order by approximate minimum degree (Amestoy, Davis and Duff, 1996), with the mean-fill score of
 * Rothberg and Eisenstat (1998).
 *
 * <p>An eliminated node becomes a <em>clique</em> that stands for the fill among its neighbours, so the graph never
 * grows. A live node's list holds its cliques, then its plain neighbours. Nodes with equal lists merge into one
 * heavier node. Nodes go in rounds: all of round 0 before any of round 1, and so on.
 */
public final class MinimumDegree {
    private static final int NONE = -1;

    private final int size;
    private final int[] round;
    private int[] lists;
    private int listsEnd;
    private final int[] start;
    private final int[] length;
    private final int[] cliqueCount;
    /** How many nodes a live node stands for; 0 once it is merged or eliminated. */
    private final int[] weight;
    /** For a live node, a bound on the weight of its neighbours; for a clique its weight, or 0 once absorbed. */
    private final int[] degree;
    /** The last pivot whose clique held this node, or met this clique. */
    private final int[] touchedBy;
    /** A touched clique's weight outside the pivot's clique. */
    private final int[] outside;
    /** Rings of the nodes that have merged. */
    private final int[] nextMerged;

    private final int[] hash;
    private final int[] firstWithHash;
    private final int[] nextWithHash;
    private final int[] comparedWith;
    private int comparisons;

    private final BucketQueue queue;
    private final int[] order;
    private int ordered;
    private int currentRound;

    private MinimumDegree(Graph graph, int[] round) {
        this.round = round;
        size = graph.size;
        listsEnd = graph.start[size];
        lists = Arrays.copyOf(graph.neighbour, 2 * listsEnd + size);
        start = Arrays.copyOf(graph.start, size);
        length = new int[size];
        cliqueCount = new int[size];
        weight = Groups.filled(size, 1);
        degree = new int[size];
        touchedBy = Groups.filled(size, NONE);
        outside = new int[size];
        nextMerged = new int[size];
        hash = new int[size];
        firstWithHash = Groups.filled(size, NONE);
        nextWithHash = new int[size];
        comparedWith = new int[size];
        queue = new BucketQueue(size, 4 * size + 1);
        order = new int[size];
        for (int node = 0; node < size; node++) {
            length[node] = graph.degree(node);
            degree[node] = length[node];
            nextMerged[node] = node;
        }
    }

    /** The nodes in the order of their elimination. */
    public static int[] order(Graph graph, int[] round) {
        return new MinimumDegree(graph, round).run();
    }

    private int[] run() {
        int[] crowded = setCrowdedNodesAside();
        for (; ordered < size - crowded.length; currentRound++) {
            for (int node = size - 1; node >= 0; node--) {
                enqueue(node, 0);
            }
            while (!queue.isEmpty()) {
                eliminate(queue.removeLeast());
            }
        }
        System.arraycopy(crowded, 0, order, ordered, crowded.length);
        return order;
    }

    /** Nodes with very many neighbours would make the search quadratic. They go last, the most crowded at the end. */
    private int[] setCrowdedNodesAside() {
        double limit = Math.max(100 + 10.0 * listsEnd / Math.max(1, size), 2 * Math.sqrt(size));
        int[] key = new int[size];
        for (int node = 0; node < size; node++) {
            key[node] = length[node] > limit ? length[node] : NONE;
        }
        int[] crowded = new Groups(key, size).members;
        for (int node : crowded) {
            weight[node] = 0;
            for (int p = start[node]; p < start[node] + length[node]; p++) {
                degree[lists[p]]--;
            }
        }
        return crowded;
    }

    private void eliminate(int pivot) {
        output(pivot);
        formClique(pivot);
        int from = start[pivot];
        int to = from + length[pivot];
        for (int p = from; p < to; p++) {
            measureCliques(lists[p], pivot);
        }
        for (int p = from; p < to; p++) {
            rewriteList(lists[p], pivot);
        }
        for (int p = from; p < to; p++) {
            if (weight[lists[p]] > 0) {
                mergeTwins(hash[lists[p]]);
            }
        }
        closeClique(pivot);
    }

    private void output(int node) {
        int member = node;
        do {
            order[ordered++] = member;
            member = nextMerged[member];
        } while (member != node);
        weight[node] = 0;
    }

    /** The pivot's clique is the union of its neighbours and its cliques, which it absorbs. */
    private void formClique(int pivot) {
        if (listsEnd + size > lists.length) {
            lists = Arrays.copyOf(lists, lists.length + lists.length / 2 + size);
        }
        int first = listsEnd;
        int neighbours = start[pivot] + cliqueCount[pivot];
        for (int p = start[pivot]; p < neighbours; p++) {
            int clique = lists[p];
            if (degree[clique] > 0) {
                collect(start[clique], start[clique] + length[clique], pivot);
                degree[clique] = 0;
            }
        }
        collect(neighbours, start[pivot] + length[pivot], pivot);
        start[pivot] = first;
        length[pivot] = listsEnd - first;
    }

    private void collect(int from, int to, int pivot) {
        for (int p = from; p < to; p++) {
            int node = lists[p];
            if (weight[node] > 0 && touchedBy[node] != pivot) {
                touchedBy[node] = pivot;
                lists[listsEnd++] = node;
                queue.remove(node);
            }
        }
    }

    private void measureCliques(int node, int pivot) {
        for (int p = start[node], end = p + cliqueCount[node]; p < end; p++) {
            int clique = lists[p];
            if (touchedBy[clique] != pivot) {
                touchedBy[clique] = pivot;
                outside[clique] = degree[clique];
            }
            outside[clique] -= weight[node];
        }
    }

    /** Drops from a node's list whatever the pivot's clique covers, adds that clique, and weighs the rest. */
    private void rewriteList(int node, int pivot) {
        int first = start[node];
        int neighbours = first + cliqueCount[node];
        int kept = first;
        long beyond = 0;
        int sum = 0;
        for (int p = first; p < neighbours; p++) {
            int clique = lists[p];
            if (outside[clique] > 0) {
                beyond += outside[clique];
                sum += clique;
                lists[kept++] = clique;
            } else {
                degree[clique] = 0;
            }
        }
        int cliquesEnd = kept;
        for (int p = neighbours, end = first + length[node]; p < end; p++) {
            int other = lists[p];
            if (weight[other] > 0 && touchedBy[other] != pivot) {
                beyond += weight[other];
                sum += other;
                lists[kept++] = other;
            }
        }
        if (beyond == 0 && round[node] == currentRound) {
            output(node);
            return;
        }
        // There is room: the pivot, or a clique that it absorbed, has just left this list.
        lists[kept] = lists[cliquesEnd];
        lists[cliquesEnd] = pivot;
        cliqueCount[node] = cliquesEnd - first + 1;
        length[node] = kept - first + 1;
        degree[node] = (int) Math.min(degree[node], beyond);
        hash[node] = (sum & Integer.MAX_VALUE) % size;
        nextWithHash[node] = firstWithHash[hash[node]];
        firstWithHash[hash[node]] = node;
    }

    private void mergeTwins(int bucket) {
        for (int node = firstWithHash[bucket]; node != NONE; node = nextWithHash[node]) {
            if (weight[node] == 0 || nextWithHash[node] == NONE) {
                continue;
            }
            comparisons++;
            for (int p = start[node], end = p + length[node]; p < end; p++) {
                comparedWith[lists[p]] = comparisons;
            }
            for (int other = nextWithHash[node]; other != NONE; other = nextWithHash[other]) {
                if (weight[other] > 0 && isTwin(other, node)) {
                    weight[node] += weight[other];
                    weight[other] = 0;
                    int next = nextMerged[node];
                    nextMerged[node] = nextMerged[other];
                    nextMerged[other] = next;
                }
            }
        }
        firstWithHash[bucket] = NONE;
    }

    private boolean isTwin(int other, int node) {
        if (length[other] != length[node] || round[other] != round[node]) {
            return false;
        }
        for (int p = start[other], end = p + length[other]; p < end; p++) {
            if (comparedWith[lists[p]] != comparisons) {
                return false;
            }
        }
        return true;
    }

    private void closeClique(int pivot) {
        int kept = start[pivot];
        int total = 0;
        for (int p = kept; p < listsEnd; p++) {
            if (weight[lists[p]] > 0) {
                total += weight[lists[p]];
                lists[kept++] = lists[p];
            }
        }
        listsEnd = kept;
        length[pivot] = kept - start[pivot];
        degree[pivot] = total;
        for (int p = start[pivot]; p < kept; p++) {
            int node = lists[p];
            degree[node] = Math.min(degree[node] + total, size - ordered) - weight[node];
            enqueue(node, total - weight[node]);
        }
    }

    /** The score grows with the fill per eliminated node; pairs within the newest clique are filled already. */
    private void enqueue(int node, double inClique) {
        if (weight[node] > 0 && round[node] == currentRound) {
            double all = degree[node];
            double fill = (all * (all - 1) - inClique * (inClique - 1)) / weight[node];
            queue.add(node, (int) (4 * Math.sqrt(Math.max(0, fill))));
        }
    }
}
