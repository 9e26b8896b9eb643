package io.walras.solver;

/** Chooses the order of elimination. */
final class Ordering {
    private Ordering() {}

    static EliminationTree cheapest(Graph graph, int[] stage, int[] stageParent, Workers workers) {
        var tree = new EliminationTree(graph, MinimumDegree.order(graph, new int[graph.size]));
        return tree;
    }
}
