package io.walras.market.equilibrium;

import io.walras.market.model.Economy;
import io.walras.market.model.Model;
import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import io.walras.tables.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best orders in whole units, by branch and bound on the continuous solver, and then the equilibrium with those
 * orders fixed. The open node with the best bound comes next, and it branches on the order whose rounding has cost most.
 */
public final class WholeUnits {
    /** After so many programs the best plan is kept, with its gap. */
    private static final int MOST_NODES = 20_000;

    private static final int NODES_BETWEEN_ROUNDINGS = 50;
    private static final double WHOLE = 1e-6;

    /** A range of counts for each order, and the best plan within them if counts need not be whole. */
    private static final class Node {
        final double[] least;
        final double[] most;
        double[] counts = {};
        double bound;

        Node(double[] least, double[] most) {
            this.least = least.clone();
            this.most = most.clone();
        }
    }

    private final Program program;
    private final Solver solver;
    private final int[] columns;
    private final double[] sizes;
    /** By direction, down then up, and by order: the objective lost for each unit of rounding so far, and how often. */
    private final double[][] losses;

    private final int[][] tries;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
    private @Nullable Node best;
    /** The best bound of the nodes on which the solver gave up. */
    private double unknown = Double.POSITIVE_INFINITY;

    private int solved;

    private WholeUnits(Model model, Map<Integer, Double> sizeOfColumn, Solver solver) {
        this.solver = solver;
        program = model.toProgram();
        columns = sizeOfColumn.keySet().stream().mapToInt(column -> column).toArray();
        sizes = sizeOfColumn.values().stream().mapToDouble(size -> size).toArray();
        losses = new double[2][columns.length];
        tries = new int[2][columns.length];
    }

    /** Without whole units this is just the continuous equilibrium. */
    public static Finding solve(Model model, EquilibriumSolver continuous, Solver solver, double gap) {
        Economy economy = model.economy();
        Map<Integer, Double> sizes = new TreeMap<>();
        economy.lumpy()
                .forEach((order, size) ->
                        order.periods().forEach(period -> sizes.put(order.column(period), size.at(period))));
        Finding relaxed = continuous.solve(model);
        if (sizes.isEmpty() || !(relaxed instanceof Finding.Found found)) {
            return relaxed;
        }
        WholeUnits search = new WholeUnits(found.equilibrium().model(), sizes, solver);
        double reached = search.run(gap);
        Node plan = search.best;
        if (plan == null) {
            return search.withoutPlan(economy);
        }
        economy.hold(IntStream.range(0, sizes.size())
                .boxed()
                .collect(Collectors.toMap(k -> search.columns[k], k -> Math.rint(plan.counts[k]) * search.sizes[k])));
        Finding priced = continuous.solve(economy.model());
        economy.hold(Map.of());
        return priced instanceof Finding.Found answer
                ? new Finding.Found(answer.equilibrium(), answer.breach(), reached)
                : priced;
    }

    private Finding withoutPlan(Economy economy) {
        if (!open.isEmpty() || unknown < Double.POSITIVE_INFINITY) {
            return new Finding.GaveUp("The search found no plan of whole units. Give fewer assets a build_size.");
        }
        String message =
                "The limits can be met, but by no plan of whole units. Make a build_size smaller, or allow more to be built.";
        return new Finding.Impossible(
                message,
                economy.lumpy().entrySet().stream()
                        .filter(order -> !order.getKey().periods().isEmpty())
                        .map(order -> Problem.error(
                                order.getValue().cell(order.getKey().periods().get(0)), message))
                        .toList());
    }

    /** Gives the gap that is left. */
    private double run(double gap) {
        double[] most = new double[columns.length];
        Arrays.setAll(most, k -> Math.floor(program.variables.upper[columns[k]] / sizes[k] + WHOLE));
        visit(new Node(new double[columns.length], most), Double.NEGATIVE_INFINITY);
        for (int round = 0; !open.isEmpty() && gap() > gap && solved < MOST_NODES; round++) {
            Node node = open.remove();
            if (round % NODES_BETWEEN_ROUNDINGS == 0) {
                round(node, Math::rint);
                round(node, count -> Math.ceil(count - WHOLE));
            }
            branch(
                    node,
                    IntStream.range(0, columns.length)
                            .filter(k -> !isWhole(node.counts[k]))
                            .boxed()
                            .max(Comparator.comparingDouble(k -> likelyLoss(node, k, 0) * likelyLoss(node, k, 1)))
                            .orElseThrow());
        }
        return gap();
    }

    private double gap() {
        double bound = Math.min(unknown, open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound);
        return best == null
                ? Double.POSITIVE_INFINITY
                : bound >= best.bound ? 0 : (best.bound - bound) / Math.abs(best.bound);
    }

    private void round(Node node, DoubleUnaryOperator rounding) {
        double[] counts = new double[columns.length];
        Arrays.setAll(counts, k -> Math.min(node.most[k], rounding.applyAsDouble(node.counts[k])));
        visit(new Node(counts, counts), Double.POSITIVE_INFINITY);
    }

    private void branch(Node node, int order) {
        Node down = new Node(node.least, node.most);
        Node up = new Node(node.least, node.most);
        down.most[order] = Math.floor(node.counts[order]);
        up.least[order] = down.most[order] + 1;
        for (int direction = 0; direction < 2; direction++) {
            Node child = direction == 0 ? down : up;
            if (visit(child, node.bound)) {
                losses[direction][order] += (child.bound - node.bound) / distance(node, order, direction);
                tries[direction][order]++;
            }
        }
    }

    /** An order that has not been tried comes first. */
    private double likelyLoss(Node node, int order, int direction) {
        double floor = 1e-9 * Math.abs(node.bound);
        double perUnit = tries[direction][order] == 0
                ? Math.abs(node.bound)
                : losses[direction][order] / tries[direction][order];
        return Math.max(floor, perUnit * distance(node, order, direction));
    }

    private static double distance(Node node, int order, int direction) {
        return Math.abs(Math.floor(node.counts[order]) + direction - node.counts[order]);
    }

    /** Solves a node, and keeps it if it is the best plan or may hold a better one. False if it has no answer. */
    private boolean visit(Node node, double boundOfParent) {
        Ranges ranges = program.variables.resized(program.variableCount());
        for (int k = 0; k < columns.length; k++) {
            ranges.lower[columns[k]] = node.least[k] * sizes[k];
            ranges.upper[columns[k]] = node.most[k] * sizes[k];
        }
        solved++;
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
            if (DoubleStream.of(node.counts).allMatch(WholeUnits::isWhole)) {
                best = node;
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
