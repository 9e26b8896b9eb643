package io.walras.solver.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.solver.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The order, the symbolic analysis and the numbers of the sparse factor. */
class FactorisationTest {
    private final Random random = new Random(1);

    @Test
    void minimumDegreeLeavesATreeWithoutFill() {
        int[] child = IntStream.range(1, 500).toArray();
        var graph =
                new Graph(500, child, IntStream.of(child).map(random::nextInt).toArray());

        assertThat(ordered(graph, new int[500]).entries()).isEqualTo(499);
    }

    @Test
    void minimumDegreeBeatsTheBandOfAGrid() {
        Graph graph = grid(60, 60);

        double band = new EliminationTree(graph, IntStream.range(0, graph.size).toArray()).operations();

        assertThat(ordered(graph, new int[graph.size]).operations()).isLessThan(band / 4);
    }

    @Test
    void minimumDegreeKeepsToTheRounds() {
        Graph graph = grid(20, 20);
        int[] round = random.ints(graph.size, 0, 3).toArray();

        int[] order = MinimumDegree.order(graph, round);

        assertThat(order).doesNotHaveDuplicates();
        assertThat(IntStream.of(order).map(node -> round[node]).toArray()).isSorted();
    }

    /** Ninety stocks over time, each of which also meets one of twelve linked markets in every stage. */
    @Test
    void cuttingTimeIntoBlocksBeatsGoingStageByStage() {
        int stages = 240;
        int width = 102;
        int[] nodes = IntStream.range(width, width * stages).toArray();
        IntStream inTime = IntStream.of(nodes).map(node -> node % width < 12 ? node - 1 : node - width);
        IntStream inMarket = IntStream.of(nodes).map(node -> node - node % width + (node % width + 1) % 12);
        var graph = new Graph(
                width * stages,
                IntStream.concat(IntStream.of(nodes), IntStream.of(nodes)).toArray(),
                IntStream.concat(inTime, inMarket).toArray());
        int[] stage = IntStream.range(0, graph.size).map(node -> node / width).toArray();

        double chosen = Ordering.cheapest(
                        graph, stage, IntStream.range(-1, stages - 1).toArray())
                .operations();

        assertThat(chosen)
                .isLessThan(ordered(graph, StageCuts.rounds(graph, stage, 1)).operations() / 2);
    }

    @Test
    void columnCountsMatchEliminationByHand() {
        for (int size = 2; size < 80; size++) {
            int[][] edges = randomEdges(size, 2 * size);
            var graph = new Graph(size, edges[0], edges[1]);
            var tree = new EliminationTree(graph, IntStream.range(0, size).toArray());

            assertThat(tree.below).isEqualTo(countByHand(graph, tree.order));
        }
    }

    @Test
    void solvesQuasiDefiniteSystems() {
        for (int size : new int[] {2, 7, 60, 1500}) {
            int[][] edges = randomEdges(size, 2 * size);
            var graph = new Graph(size, edges[0], edges[1]);
            var tree = new Supernodes(graph, ordered(graph, new int[size]));
            var ldl = new Ldl(tree, edges[0], edges[1], size / 2);
            double[] wanted = random.doubles(size).toArray();
            double[] values = random.doubles(2L * size, -1, 1).toArray();
            double[] diagonal = new double[size];
            double[] vector = ldl.newVector();
            for (int node = 0; node < size; node++) {
                diagonal[tree.column[node]] = node < size / 2 ? 20 : -20;
                vector[tree.column[node]] = diagonal[tree.column[node]] * wanted[tree.column[node]];
            }
            for (int p = 0; p < values.length; p++) {
                int i = tree.column[edges[0][ldl.edgeOrder[p]]];
                int j = tree.column[edges[1][ldl.edgeOrder[p]]];
                vector[i] += values[p] * wanted[j];
                vector[j] += values[p] * wanted[i];
            }

            try (var workers = new Workers(3)) {
                assertThat(ldl.factorise(diagonal, values, workers)).isTrue();
                ldl.solve(vector, workers);
            }

            assertThat(Arrays.copyOf(vector, size)).containsExactly(wanted, within(1e-12));
        }
    }

    @Test
    void aTaskWaitsOnlyForEarlierWaves() {
        Graph graph = grid(12, 3000);
        int[] depth = IntStream.range(0, graph.size).map(node -> node / 12).toArray();
        var tree = new Supernodes(graph, ordered(graph, StageCuts.rounds(graph, depth, 12)));

        var schedule = new Schedule(tree);

        assertThat(schedule.firstTask[1]).isGreaterThan(8);
        for (int s = 0; s < tree.count - 1; s++) {
            int task = schedule.taskOf[s];
            int nextWave = IntStream.of(schedule.firstTask)
                    .filter(first -> first > task)
                    .min()
                    .orElseThrow();
            assertThat(schedule.taskOf[tree.parent[s]]).matches(above -> above == task || above >= nextWave);
        }
    }

    private static EliminationTree ordered(Graph graph, int[] round) {
        return new EliminationTree(graph, MinimumDegree.order(graph, round));
    }

    private int[][] randomEdges(int size, int count) {
        int[] from = random.ints(count, 0, size).toArray();
        return new int[][] {
            from,
            IntStream.of(from)
                    .map(node -> (node + 1 + random.nextInt(size - 1)) % size)
                    .toArray()
        };
    }

    private static Graph grid(int width, int height) {
        int size = width * height;
        int[] notFirstColumn =
                IntStream.range(0, size).filter(node -> node % width > 0).toArray();
        return new Graph(
                size,
                IntStream.concat(IntStream.of(notFirstColumn), IntStream.range(width, size))
                        .toArray(),
                IntStream.concat(IntStream.of(notFirstColumn).map(node -> node - 1), IntStream.range(0, size - width))
                        .toArray());
    }

    private static int[] countByHand(Graph graph, int[] order) {
        BitSet[] neighbours = new BitSet[graph.size];
        for (int node = 0; node < graph.size; node++) {
            neighbours[node] = new BitSet();
            for (int p = graph.start[node]; p < graph.start[node + 1]; p++) {
                neighbours[node].set(graph.neighbour[p]);
            }
        }
        int[] count = new int[graph.size];
        for (int k = 0; k < graph.size; k++) {
            int pivot = order[k];
            count[k] = neighbours[pivot].cardinality();
            neighbours[pivot].stream().forEach(node -> {
                neighbours[node].or(neighbours[pivot]);
                neighbours[node].clear(node);
                neighbours[node].clear(pivot);
            });
        }
        return count;
    }
}
