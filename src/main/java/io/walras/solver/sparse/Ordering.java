package io.walras.solver.sparse;

import io.walras.solver.Program;
import java.util.Arrays;
import java.util.Objects;

/**
 * Chooses the order of elimination. Candidates are counted without being factorised, and another is tried only while
 * the best so far is dear enough to repay the search.
 */
public final class Ordering {
    /** Long blocks suit many stocks that meet in few markets, and short ones a large network in each stage. */
    private static final int[] BLOCK_LENGTHS = {12, Integer.MAX_VALUE, 3, 1};

    /** An entry of the factor costs as much in the solves of an iteration as this many operations of factorising. */
    private static final double ENTRY_COST = 25;

    /** The cost per node and edge below which a better order would save less than it takes to find. */
    private static final double CHEAP = 500;

    private Ordering() {}

    public static EliminationTree cheapest(Graph graph, int[] stage, int[] stageParent) {
        int[] depth = depths(stage, stageParent);
        int deepest = Arrays.stream(depth).max().orElse(0);
        EliminationTree best = null;
        for (int length : BLOCK_LENGTHS) {
            boolean uncut = length == Integer.MAX_VALUE;
            if (!uncut && length > deepest) {
                continue;
            }
            int[] rounds = uncut ? new int[graph.size] : StageCuts.rounds(graph, depth, length);
            if (best != null && !uncut && costOfJoints(rounds, deepest / length) > cost(best)) {
                continue;
            }
            var tree = new EliminationTree(graph, MinimumDegree.order(graph, rounds));
            best = best == null || cost(tree) < cost(best) ? tree : best;
            if (cost(best) < CHEAP * (graph.size + graph.start[graph.size])) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    private static double cost(EliminationTree tree) {
        return tree.operations() + ENTRY_COST * tree.entries();
    }

    /** The nodes along a cut become one dense block. Across a large network that alone rules the cuts out. */
    private static double costOfJoints(int[] rounds, int cuts) {
        double width = (double) Arrays.stream(rounds).filter(round -> round > 0).count() / cuts;
        return cuts * Math.pow(width, 3) / 6;
    }

    /** How many stages come before each. */
    public static int[] stageDepths(int[] stageParent) {
        int[] stageDepth = new int[stageParent.length];
        for (int t = 0; t < stageParent.length; t++) {
            stageDepth[t] = stageParent[t] == Program.NO_STAGE ? 0 : stageDepth[stageParent[t]] + 1;
        }
        return stageDepth;
    }

    private static int[] depths(int[] stage, int[] stageParent) {
        int[] stageDepth = stageDepths(stageParent);
        int[] depth = new int[stage.length];
        for (int node = 0; node < stage.length; node++) {
            depth[node] = stage[node] == Program.NO_STAGE ? -1 : stageDepth[stage[node]];
        }
        return depth;
    }
}
