package io.walras.solver.sparse;

/**
 * Cuts a chain or tree of stages into blocks of a few stages each. The inside of every block is eliminated first; then
 * the nodes that join the blocks, from both ends towards the middle, so that two threads can share them. What spans all
 * stages goes last.
 */
final class StageCuts {
    private static final int INSIDE = 0;
    private static final int JOINT = 1;
    private static final int LAST = 2;

    private final Graph graph;
    private final int[] block;
    private final int[] round;
    private final int[] seenFrom;
    /** The two sides of the edges that cross the current cut. */
    private final int[] before;

    private final int[] after;

    private StageCuts(Graph graph, int[] block) {
        this.graph = graph;
        this.block = block;
        round = new int[graph.size];
        seenFrom = Groups.filled(graph.size, -1);
        before = new int[graph.size];
        after = new int[graph.size];
    }

    /** The round of each node for {@link MinimumDegree}, given how deep its stage lies, or −1 if it has none. */
    static int[] rounds(Graph graph, int[] depth, int blockLength) {
        int[] block = new int[graph.size];
        var cuts = new StageCuts(graph, block);
        int count = 0;
        for (int node = 0; node < graph.size; node++) {
            block[node] = Math.floorDiv(depth[node], blockLength);
            cuts.round[node] = depth[node] < 0 ? LAST : INSIDE;
            count = Math.max(count, block[node] + 1);
        }
        var blocks = new Groups(block, count);
        for (int b = 1; b < count; b++) {
            cuts.cut(b, blocks.of(b), b == count / 2 ? LAST : JOINT);
        }
        return cuts.round;
    }

    /** Subproblems a block from the earlier ones, by putting off the smaller side of the edges between them. */
    private void cut(int b, int[] members, int laterRound) {
        int countBefore = 0;
        int countAfter = 0;
        for (int node : members) {
            boolean crosses = false;
            for (int p = graph.start[node]; p < graph.start[node + 1]; p++) {
                int other = graph.neighbour[p];
                if (block[other] < b && round[other] == INSIDE) {
                    crosses = true;
                    if (seenFrom[other] != b) {
                        seenFrom[other] = b;
                        before[countBefore++] = other;
                    }
                }
            }
            if (crosses) {
                after[countAfter++] = node;
            }
        }
        int[] side = countBefore <= countAfter ? before : after;
        for (int k = 0; k < Math.min(countBefore, countAfter); k++) {
            round[side[k]] = laterRound;
        }
    }
}
