package io.walras.solver;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a program in which some variables are whole multiples of a size, from 0 up. It dives until it has an answer. From
 * then on the open node with the best bound comes next. It branches by pseudocosts: on the variable whose rounding has
 * cost most.
 */
public final class BranchAndBound {
    /** After so many programs the best answer is kept, with its gap. */
    private static final int MOST_PROGRAMS = 20_000;

    private static final int NODES_BETWEEN_ROUNDINGS = 50;
    private static final double WHOLE = 1e-6;

    /** Follows a search, and may end it early. */
    @FunctionalInterface
    public interface Monitor {
        /** Asked before each branching, and at the end. A search that has no answer yet goes on until it has one. */
        boolean stopsAt(SearchProgress progress);
    }

    /** A range of counts for each variable, and the best point within them if counts need not be whole. */
    private static final class Node {
        final double[] least;
        final double[] most;
        final int depth;
        double[] counts = {};
        double bound;

        Node(double[] least, double[] most, int depth) {
            this.least = least.clone();
            this.most = most.clone();
            this.depth = depth;
        }
    }

    private static final Comparator<Node> BEST_FIRST = Comparator.comparingDouble(node -> node.bound);
    private static final Comparator<Node> DEEPEST_FIRST =
            Comparator.<Node>comparingInt(node -> -node.depth).thenComparing(BEST_FIRST);

    private final Program program;
    private final Solver solver;
    private final int[] columns;
    private final double[] sizes;
    /** By direction, down then up, and by variable: the objective lost for each unit of rounding so far, and how often. */
    private final double[][] losses;

    private final int[][] tries;
    private final PriorityQueue<Node> open = new PriorityQueue<>(BEST_FIRST);
    private @Nullable Node best;
    /** The best bound of the nodes on which the solver gave up. */
    private double unknown = Double.POSITIVE_INFINITY;

    private int programs;

    /** Variable {@code columns[k]} is a multiple of {@code sizes[k]}. */
    public BranchAndBound(Program program, int[] columns, double[] sizes, Solver solver) {
        this.program = program;
        this.columns = columns.clone();
        this.sizes = sizes.clone();
        this.solver = solver;
        losses = new double[2][columns.length];
        tries = new int[2][columns.length];
    }

    /** Searches to a relative gap, and gives the best values found for the whole variables. */
    public Optional<double[]> search(double goal, Monitor monitor) {
        double[] most = new double[columns.length];
        Arrays.setAll(most, k -> Math.floor(program.variables.upper[columns[k]] / sizes[k] + WHOLE));
        visit(new Node(new double[columns.length], most, 0), Double.NEGATIVE_INFINITY);
        for (int round = 0; goesOn(goal, monitor); round++) {
            Node node = best == null ? Collections.min(open, DEEPEST_FIRST) : open.element();
            open.remove(node);
            if (round % NODES_BETWEEN_ROUNDINGS == 0) {
                round(node, Math::rint);
                round(node, count -> Math.ceil(count - WHOLE));
            }
            branch(node, costliest(node));
        }
        return Optional.ofNullable(best)
                .map(node -> IntStream.range(0, columns.length)
                        .mapToDouble(k -> Math.rint(node.counts[k]) * sizes[k])
                        .toArray());
    }

    private boolean goesOn(double goal, Monitor monitor) {
        boolean stopped = monitor.stopsAt(new SearchProgress(programs, open.size(), gap())) && best != null;
        return !stopped && !open.isEmpty() && gap() > goal && programs < MOST_PROGRAMS;
    }

    /** The share of the objective by which the best answer might still be beaten. */
    public double gap() {
        double bound = Math.min(unknown, open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound);
        return best == null
                ? Double.POSITIVE_INFINITY
                : bound >= best.bound ? 0 : (best.bound - bound) / Math.abs(best.bound);
    }

    /** Whether every branch has been solved or ruled out. Without an answer, there is then none. */
    public boolean isExhausted() {
        return open.isEmpty() && unknown == Double.POSITIVE_INFINITY;
    }

    private void round(Node node, DoubleUnaryOperator rounding) {
        double[] counts = new double[columns.length];
        Arrays.setAll(counts, k -> Math.min(node.most[k], rounding.applyAsDouble(node.counts[k])));
        visit(new Node(counts, counts, node.depth), Double.POSITIVE_INFINITY);
    }

    private int costliest(Node node) {
        return IntStream.range(0, columns.length)
                .filter(k -> !isWhole(node.counts[k]))
                .boxed()
                .max(Comparator.comparingDouble(k -> likelyLoss(node, k, 0) * likelyLoss(node, k, 1)))
                .orElseThrow();
    }

    private void branch(Node node, int k) {
        Node down = new Node(node.least, node.most, node.depth + 1);
        Node up = new Node(node.least, node.most, node.depth + 1);
        down.most[k] = Math.floor(node.counts[k]);
        up.least[k] = down.most[k] + 1;
        for (int direction = 0; direction < 2; direction++) {
            Node child = direction == 0 ? down : up;
            if (visit(child, node.bound)) {
                losses[direction][k] += (child.bound - node.bound) / distance(node, k, direction);
                tries[direction][k]++;
            }
        }
    }

    /** A variable that has not been tried comes first. */
    private double likelyLoss(Node node, int k, int direction) {
        double floor = 1e-9 * Math.abs(node.bound);
        double perUnit = tries[direction][k] == 0 ? Math.abs(node.bound) : losses[direction][k] / tries[direction][k];
        return Math.max(floor, perUnit * distance(node, k, direction));
    }

    private static double distance(Node node, int k, int direction) {
        return Math.abs(Math.floor(node.counts[k]) + direction - node.counts[k]);
    }

    /** Solves a node, and keeps it if it is the best answer or may hold a better one. False if it has no solution. */
    private boolean visit(Node node, double boundOfParent) {
        Ranges ranges = program.variables.resized(program.variableCount());
        for (int k = 0; k < columns.length; k++) {
            ranges.lower[columns[k]] = node.least[k] * sizes[k];
            ranges.upper[columns[k]] = node.most[k] * sizes[k];
        }
        programs++;
        Solution solution = solver.solve(Program.of(
                ranges, program.rows, program.cost, program.a, program.q, program.constant, program.stageParent));
        if (solution.status() != Status.SOLVED) {
            unknown = solution.status() == Status.INFEASIBLE ? unknown : Math.min(unknown, boundOfParent);
            return false;
        }
        node.bound = solution.objective();
        node.counts = IntStream.range(0, columns.length)
                .mapToDouble(k -> solution.value(columns[k]) / sizes[k])
                .toArray();
        if (best == null || node.bound < best.bound) {
            if (DoubleStream.of(node.counts).allMatch(BranchAndBound::isWhole)) {
                best = node;
                open.removeIf(other -> other.bound >= node.bound);
            } else {
                open.add(node);
            }
        }
        return true;
    }

    private static boolean isWhole(double count) {
        return Math.abs(count - Math.rint(count)) <= WHOLE;
    }
}
