package io.walras.solver.sparse;

import static io.walras.solver.sparse.LinkedMatrix.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * The factors of a square matrix that need be neither symmetric nor regular. Pivots follow Markowitz's rule with a threshold,
 * so what is triangular costs nothing, and long rows and columns come last. The rows and columns that are left without a
 * pivot show the rank, and give the null spaces.
 */
public final class Lu {
    /** The least size of a pivot, beside the largest entry of its line. */
    private static final double THRESHOLD = 0.1;

    private final int size;
    private final double[] pivots;

    /** For pivot k, its row at 2k and its column at 2k + 1: which that is, and where its other entries start. */
    private final int[] lines;

    private final int[] starts;
    private final BitSet pivoted;
    private int[] crossings = {};
    private double[] values = {};
    private int stored;
    private int rank;

    /** Uses the matrix up. Its rows and columns should be scaled alike. */
    public Lu(LinkedMatrix matrix) {
        size = matrix.size;
        pivots = new double[size];
        lines = new int[2 * size];
        starts = new int[2 * size + 1];
        pivoted = new BitSet(2 * size);
        BucketQueue open = new BucketQueue(2 * size, size + 1);
        for (int line = 0; line < 2 * size; line++) {
            open.add(line, matrix.length(line));
        }
        int[] nodeAt = Groups.filled(2 * size, NONE);
        while (!open.isEmpty()) {
            int shortest = open.removeLeast();
            if (matrix.length(shortest) > 0) {
                int from = stored;
                int node = choose(matrix, shortest);
                open.remove(matrix.crossing(node));
                takeOut(matrix, node);
                eliminate(matrix, nodeAt);
                for (int k = from; k < stored; k++) {
                    open.remove(crossings[k]);
                    open.add(crossings[k], matrix.length(crossings[k]));
                }
            }
        }
    }

    private static int choose(LinkedMatrix matrix, int line) {
        double largest = 0;
        for (int node = matrix.first(line); node != NONE; node = matrix.next(node)) {
            largest = Math.max(largest, Math.abs(matrix.value(node)));
        }
        int best = matrix.first(line);
        int least = Integer.MAX_VALUE;
        for (int node = best; node != NONE; node = matrix.next(node)) {
            if (Math.abs(matrix.value(node)) >= THRESHOLD * largest && matrix.length(matrix.crossing(node)) < least) {
                best = node;
                least = matrix.length(matrix.crossing(node));
            }
        }
        return best;
    }

    /** Moves the pivot's row and column from the matrix into the factors. */
    private void takeOut(LinkedMatrix matrix, int pivot) {
        pivots[rank] = matrix.value(pivot);
        lines[2 * rank] = matrix.crossing(pivot | 1);
        lines[2 * rank + 1] = matrix.crossing(pivot & ~1);
        matrix.remove(pivot);
        for (int slot = 2 * rank; slot <= 2 * rank + 1; slot++) {
            pivoted.set(lines[slot]);
            if (stored + matrix.length(lines[slot]) > values.length) {
                values = Arrays.copyOf(values, 2 * size + stored + stored / 2);
                crossings = Arrays.copyOf(crossings, values.length);
            }
            for (int node = matrix.first(lines[slot]); node != NONE; node = matrix.first(lines[slot])) {
                crossings[stored] = matrix.crossing(node);
                values[stored++] = matrix.value(node);
                matrix.remove(node);
            }
            starts[slot + 1] = stored;
        }
        rank++;
    }

    /** Subtracts the last pivot's row from the others in its column. A row is spread out, unless searching is quicker. */
    private void eliminate(LinkedMatrix matrix, int[] nodeAt) {
        int from = starts[2 * rank - 2];
        int to = starts[2 * rank - 1];
        long searching = 0;
        for (int k = from; k < to; k++) {
            searching += matrix.length(crossings[k]);
        }
        for (int below = to; below < stored && from < to; below++) {
            int row = crossings[below];
            boolean spread = matrix.length(row) <= searching;
            for (int k = from; k < to; k++) {
                nodeAt[crossings[k]] = spread ? NONE : matrix.find(row, crossings[k]);
            }
            for (int node = matrix.first(row); spread && node != NONE; node = matrix.next(node)) {
                nodeAt[matrix.crossing(node)] = node;
            }
            for (int k = from; k < to; k++) {
                matrix.add(nodeAt[crossings[k]], row, crossings[k], -values[below] / pivots[rank - 1] * values[k]);
            }
        }
    }

    /**
     * An x with Ax = b, or Aᵀx = b, that is 0 wherever there is no pivot.
     *
     * @param b is left holding what could not be met, which is 0 if there is a solution
     */
    public double[] solve(double[] b, boolean transposed) {
        int equation = transposed ? 1 : 0;
        for (int k = 0; k < rank; k++) {
            double share = b[lines[2 * k + equation] / 2] / pivots[k];
            int slot = 2 * k + 1 - equation;
            for (int at = starts[slot]; share != 0 && at < starts[slot + 1]; at++) {
                b[crossings[at] / 2] = LinkedMatrix.sum(b[crossings[at] / 2], -values[at] * share);
            }
        }
        return substitute(b, new double[size], equation);
    }

    /** The x with Ax = 0, or Aᵀx = 0, that has the given values wherever there is no pivot. */
    public double[] nullVector(IntToDoubleFunction free, boolean transposed) {
        int equation = transposed ? 1 : 0;
        double[] x = new double[size];
        Arrays.setAll(x, unknown -> pivoted.get(2 * unknown + 1 - equation) ? 0 : free.applyAsDouble(unknown));
        return substitute(new double[size], x, equation);
    }

    private double[] substitute(double[] b, double[] x, int equation) {
        for (int k = rank - 1; k >= 0; k--) {
            int slot = 2 * k + equation;
            double rest = b[lines[slot] / 2];
            b[lines[slot] / 2] = 0;
            for (int at = starts[slot]; at < starts[slot + 1]; at++) {
                rest = LinkedMatrix.sum(rest, -values[at] * x[crossings[at] / 2]);
            }
            x[lines[slot ^ 1] / 2] = rest / pivots[k];
        }
        return x;
    }
}
