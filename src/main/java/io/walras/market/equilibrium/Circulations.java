package io.walras.market.equilibrium;

import io.walras.market.model.Matrix;
import io.walras.market.model.Payments;
import io.walras.market.model.Rows;
import io.walras.market.model.Variable;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Sentences;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.tables.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds where a commodity comes back to where it was within one period: round a ring of links, or into a stock and out
 * again. Its graph has the markets and the stocks' balances as nodes, and an arc for each column that takes from one and
 * brings to another.
 */
public final class Circulations {
    /** The entries by which one column takes from a row and brings to another. */
    private record Arc(int taking, int bringing) {}

    private final Equilibrium point;
    private final Rows rows;
    private final Matrix matrix;
    /** For each row, how many arcs lead there from a circle, or from what a circle feeds. */
    private final int[] arriving;

    public Circulations(Equilibrium point) {
        this.point = point;
        rows = point.model().rows();
        matrix = point.model().matrix();
        arriving = new int[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            leaving(row).forEach(arc -> arriving[matrix.rowOf(arc.bringing())]++);
        }
        int[] sources = new int[rows.size()];
        int count = 0;
        for (int row = 0; row < rows.size(); row++) {
            if (arriving[row] == 0) {
                sources[count++] = row;
            }
        }
        for (int next = 0; next < count; next++) {
            for (Arc arc : leaving(sources[next])) {
                if (--arriving[matrix.rowOf(arc.bringing())] == 0) {
                    sources[count++] = matrix.rowOf(arc.bringing());
                }
            }
        }
    }

    /** False where no circle passes, for certain. */
    boolean mayPass(int row) {
        return arriving[row] > 0;
    }

    /** Warns of what pays only because it loses some of a surplus, in a circle or a spill, or because it earns a subsidy. */
    public void warn(PeriodSet periods, Problems problems) {
        Set<Variable> told = new HashSet<>();
        for (int row = 0; row < rows.size(); row++) {
            if (point.dual(row) < 0 && rows.isMarket(row) && periods.contains(rows.period(row))) {
                leaving(row).stream()
                        .filter(arc -> spills(matrix.rowOf(arc.bringing())) && told.add(variable(arc)))
                        .forEach(arc -> problems.add(burning(
                                arc,
                                Sentences.capitalised(variable(arc).agent().id().title()) + " takes in "
                                        + rows.constraint(matrix.rowOf(arc.taking()))
                                                .commodity() + " and spills it at once in "
                                        + Sentences.period(rows.period(matrix.rowOf(arc.taking()))))));
            }
            if (mayPass(row) && periods.contains(rows.period(row))) {
                for (Arc arc : leaving(row)) {
                    if ((isSubsidised(arc) || mayBurn(arc)) && !told.contains(variable(arc))) {
                        List<Arc> circle = circleThrough(arc);
                        describe(arc, circle).ifPresent(warning -> {
                            problems.add(warning);
                            circle.forEach(member -> told.add(variable(member)));
                        });
                    }
                }
            }
        }
    }

    private Optional<Problem> describe(Arc arc, List<Arc> circle) {
        if (circle.isEmpty()) {
            return Optional.empty();
        }
        List<String> agents = circle.stream()
                .map(member -> variable(member).agent().id().title())
                .distinct()
                .toList();
        int row = matrix.rowOf(arc.taking());
        Period period = rows.period(row);
        boolean stored = circle.stream().anyMatch(member -> !matrix.isTrade(member.bringing()));
        String what = Sentences.capitalised(Sentences.list(agents, 4))
                + (agents.size() > 1 ? " carry " : stored ? " takes in and gives out " : " carries ")
                + rows.constraint(row).commodity()
                + (agents.size() > 1 ? " in a circle" : stored ? " at once" : " both ways at once")
                + " in " + Sentences.period(period);
        double kept = circle.stream().mapToDouble(this::gain).reduce(1, (one, other) -> one * other);
        if (isSubsidised(arc)) {
            Payments payments = point.model().payments();
            int subsidy = IntStream.of(payments.of(column(arc)))
                    .boxed()
                    .min(Comparator.comparingDouble(
                            payment -> payments.marginal(payment, 0) * point.value(column(arc))))
                    .orElseThrow();
            return Optional.of(
                    Problem.warning(
                            payments.cell(subsidy),
                            what
                                    + ", only to earn this subsidy, which is more than the round trip costs. Make it smaller, or pay it in one direction only."));
        }
        return Optional.of(burning(arc, what))
                .filter(warning ->
                        kept < 1 - Equilibrium.TELLING && !warning.at().equals(Cell.NOWHERE));
    }

    /** It names the cell that says how much the arc loses. */
    private Problem burning(Arc arc, String what) {
        Cell loss = IntStream.of(arc.bringing(), arc.taking())
                .filter(matrix::isTrade)
                .mapToObj(entry -> matrix.trade(entry).quantity().cell(rows.period(matrix.rowOf(entry))))
                .filter(cell -> !cell.equals(Cell.NOWHERE))
                .findFirst()
                .orElse(Cell.NOWHERE);
        return Problem.warning(
                loss,
                what
                        + ", only to burn a surplus, which is hardly done in practice. Allow free_disposal in commodities, or remove what causes the surplus, such as a negative cost or output that must run.");
    }

    private boolean spills(int row) {
        return rows.constraint(row).isStockBalance() && point.slack(row, true) > Equilibrium.TELLING;
    }

    private boolean isSubsidised(Arc arc) {
        double x = point.value(column(arc));
        return point.model().payments().marginalOfColumn(column(arc), 0) * x < 0;
    }

    /** Losing some pays only where it is worth nothing, or less. */
    private boolean mayBurn(Arc arc) {
        return point.dual(matrix.rowOf(arc.taking())) <= 0 || point.dual(matrix.rowOf(arc.bringing())) <= 0;
    }

    /** The shortest one; empty if there is none. */
    private List<Arc> circleThrough(Arc first) {
        int start = matrix.rowOf(first.taking());
        Map<Integer, Arc> reachedBy = new HashMap<>(Map.of(matrix.rowOf(first.bringing()), first));
        Deque<Integer> open = new ArrayDeque<>(reachedBy.keySet());
        while (!open.isEmpty() && !reachedBy.containsKey(start)) {
            for (Arc arc : leaving(open.remove())) {
                if (reachedBy.putIfAbsent(matrix.rowOf(arc.bringing()), arc) == null) {
                    open.add(matrix.rowOf(arc.bringing()));
                }
            }
        }
        List<Arc> circle = new ArrayList<>();
        for (Arc arc = reachedBy.get(start);
                arc != null;
                arc = arc.equals(first) ? null : reachedBy.get(matrix.rowOf(arc.taking()))) {
            circle.add(0, arc);
        }
        return circle;
    }

    private List<Arc> leaving(int row) {
        if (!rows.isPriced(row)) {
            return List.of();
        }
        List<Arc> arcs = new ArrayList<>(0);
        for (int taking : matrix.row(row)) {
            if (point.amount(taking) < 0 && matrix.lengthOfColumn(matrix.columnOf(taking)) > 1) {
                for (int bringing : matrix.column(matrix.columnOf(taking))) {
                    int other = matrix.rowOf(bringing);
                    if (point.amount(bringing) > 0
                            && rows.isPriced(other)
                            && rows.period(other).equals(rows.period(row))
                            && rows.constraint(other)
                                    .commodity()
                                    .equals(rows.constraint(row).commodity())) {
                        arcs.add(new Arc(taking, bringing));
                    }
                }
            }
        }
        return arcs;
    }

    private double gain(Arc arc) {
        return -point.amount(arc.bringing()) / point.amount(arc.taking());
    }

    private int column(Arc arc) {
        return matrix.columnOf(arc.taking());
    }

    private Variable variable(Arc arc) {
        return point.model().columns().variable(column(arc));
    }
}
