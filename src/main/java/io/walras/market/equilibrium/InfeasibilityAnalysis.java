package io.walras.market.equilibrium;

import io.walras.market.model.Bound;
import io.walras.market.model.Columns;
import io.walras.market.model.Matrix;
import io.walras.market.model.Model;
import io.walras.market.model.Role;
import io.walras.market.model.Rows;
import io.walras.market.model.Variable;
import io.walras.market.world.Sentences;
import io.walras.market.world.TimeWeight;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says why an economy's limits cannot all hold. Doing nothing always clears the markets, so only bounds that compel
 * something can be at fault. An elastic program meets as much of each as it can; what it leaves unmet is the shortfall,
 * and its duals lead from there to the limits that stand in the way.
 */
final class InfeasibilityAnalysis {
    private static final int MOST_TOLD = 3;
    private static final int MOST_IN_A_SENTENCE = 4;
    private static final int MOST_LINKED = 20;
    private static final double SIGNIFICANT = 1e-6;
    private static final int NONE = -1;

    /** A bound that compels, the variable for what is left of it unmet, and the column or the row that it is on. */
    private record Duty(Bound bound, int unmet, int column, int row) {}

    /** @param spills whether it is the most that a stock may spill */
    private record Obstacle(Bound bound, double importance, boolean spills) {}

    private final Columns columns;
    private final Rows rows;
    private final Matrix matrix;
    private final AuxiliaryProgram draft;
    private final List<Duty> duties = new ArrayList<>();
    private final Solution elastic;

    private InfeasibilityAnalysis(Model model, Solver solver) {
        columns = model.columns();
        rows = model.rows();
        matrix = model.matrix();
        draft = new AuxiliaryProgram(model);
        for (int column = 0; column < columns.size(); column++) {
            draft.variable(column, Math.min(columns.lower(column), 0), Math.max(columns.upper(column), 0), 0);
        }
        draft.copyRows(bound -> bound);
        IntStream.range(0, rows.size()).forEach(this::relaxRow);
        IntStream.range(0, columns.size()).forEach(this::relaxColumn);
        elastic = solver.solve(draft.program.build());
    }

    static Optional<Finding> find(Model model, Solver solver) {
        return new InfeasibilityAnalysis(model, solver).tell();
    }

    private void relaxRow(int row) {
        if (rows.lower(row) > 0 || rows.upper(row) < 0) {
            Bound bound = rows.bound(row, rows.lower(row) > 0).orElseThrow();
            duties.add(new Duty(bound, stretch(row, bound, false), NONE, row));
        }
    }

    private void relaxColumn(int column) {
        if (columns.lower(column) > 0 || columns.upper(column) < 0) {
            Bound bound = columns.bound(column, columns.lower(column) > 0);
            int row = draft.emptyRow(
                    bound,
                    bound.floor() ? bound.value() : Double.NEGATIVE_INFINITY,
                    bound.floor() ? Double.POSITIVE_INFINITY : bound.value());
            draft.program.coefficient(row, column, 1);
            duties.add(new Duty(bound, stretch(row, bound, columns.is(column, Variable.Trait.INITIAL)), column, NONE));
        }
    }

    /** Lets a row miss its bound by a share of it. Weighing shares makes the choice free of units. */
    private int stretch(int row, Bound bound, boolean initial) {
        // What is given rather than asked for, such as an initial stock, yields last.
        double reluctance = initial || !bound.isSetByCell() ? 100 : 1;
        // Of equal choices the later period yields, which is when a stock runs out.
        reluctance *= 1 + 0.01 / (1 + bound.period().position());
        int unmet = draft.variable(bound, Double.POSITIVE_INFINITY, reluctance * TimeWeight.EACH.of(bound.period()));
        draft.program.coefficient(row, unmet, bound.value());
        return unmet;
    }

    private Optional<Finding> tell() {
        if (elastic.status() != Status.SOLVED) {
            return Optional.empty();
        }
        Collection<List<Duty>> unmet = duties.stream()
                .filter(duty -> elastic.value(duty.unmet()) > Equilibrium.TELLING)
                .sorted(Comparator.comparingDouble(duty -> -elastic.value(duty.unmet())))
                .collect(Collectors.groupingBy(
                        duty -> duty.bound().agent().describe(duty.bound().label()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        List<String> sentences = new ArrayList<>();
        Problems causes = new Problems();
        unmet.stream().limit(MOST_TOLD).forEach(alike -> sentences.add(tell(alike, causes)));
        if (unmet.size() > MOST_TOLD) {
            sentences.add((unmet.size() - MOST_TOLD) + " more cannot be met either.");
        }
        return unmet.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding.Impossible(String.join(" ", sentences), causes.list()));
    }

    private String tell(List<Duty> alike, Problems causes) {
        Duty duty = alike.get(0);
        Bound bound = duty.bound();
        List<Obstacle> found = obstacles(duty);
        Optional<Bound> spillway = found.stream()
                .filter(obstacle ->
                        obstacle.spills() && obstacle.bound().agent().equals(bound.agent()))
                .map(Obstacle::bound)
                .findFirst();
        Set<String> told = new HashSet<>(Set.of(bound.agent().describe(bound.name())));
        spillway.ifPresent(limit -> told.add(limit.agent().describe(limit.name())));
        List<Bound> obstacles = found.stream()
                .map(Obstacle::bound)
                .filter(obstacle -> told.add(obstacle.agent().describe(obstacle.name())))
                .toList();
        String given = obstacles.isEmpty()
                ? ""
                : ", given "
                        + Sentences.list(
                                obstacles.stream()
                                        .map(obstacle -> "the " + obstacle.describe())
                                        .toList(),
                                MOST_IN_A_SENTENCE);

        String others = alike.size() == 1
                ? ""
                : (spillway.isPresent() ? " It overflows in " : " It falls short in ") + (alike.size() - 1)
                        + (alike.size() == 2 ? " other period" : " other periods") + " too.";
        String sentence = clash(bound, obstacles)
                + Sentences.capitalised(
                        spillway.map(limit -> overflow(duty, limit, given)).orElseGet(() -> shortfall(duty, given)))
                + others;
        causes.error(spillway.orElse(bound).source(), sentence);
        String subject = spillway.isPresent()
                ? " keeps it from holding or releasing more."
                : " stands in the way of the " + bound.agent().describe(bound.label()) + ".";
        obstacles.stream()
                .limit(MOST_LINKED)
                .forEach(obstacle ->
                        causes.error(obstacle.source(), "The " + obstacle.describe() + obstacle.when() + subject));
        return sentence;
    }

    /** Policies are what a user can most readily give up, so those that clash are named first. */
    private static String clash(Bound duty, List<Bound> obstacles) {
        List<String> policies = Stream.concat(Stream.of(duty), obstacles.stream())
                .map(Bound::agent)
                .filter(agent ->
                        agent.role() == Role.GOVERNMENT && !agent.name().isEmpty())
                .map(agent -> "the " + agent.kind() + " " + Names.quote(agent.name()))
                .distinct()
                .toList();
        return policies.size() < 2
                ? ""
                : Sentences.capitalised(Sentences.list(policies, MOST_IN_A_SENTENCE))
                        + (policies.size() == 2 ? " cannot both hold. " : " cannot all hold. ");
    }

    private String overflow(Duty duty, Bound spillway, String given) {
        return spillway.agent().title() + " overflows" + spillway.when() + " by " + spillway.amount(missing(duty))
                + given + ". Raise its " + spillway.source().column() + ", or leave that blank, to let it spill.";
    }

    private String shortfall(Duty duty, String given) {
        Bound bound = duty.bound();
        if (duty.row() != NONE && rows.isPriced(duty.row())) {
            return bound.agent().title() + " runs dry" + bound.when() + ": its " + bound.name() + " takes "
                    + bound.amount(missing(duty)) + " more than it can spare" + given + ".";
        }
        double met = 1 - elastic.value(duty.unmet());
        String reach = bound.amount(Math.abs(met) < Equilibrium.TELLING ? 0 : met * bound.value());
        return bound.agent().describe(bound.label()) + bound.when()
                + (bound.exact() ? " is " : bound.floor() ? " must be at least " : " must be at most ")
                + bound.amount(bound.value()) + ", but "
                + (given.isEmpty()
                        ? "nothing can " + (takes(duty) ? "supply" : "take") + " it"
                        : (bound.floor() ? "at most " : "no less than ") + reach + " is possible" + given)
                + ".";
    }

    private double missing(Duty duty) {
        return elastic.value(duty.unmet()) * Math.abs(duty.bound().value());
    }

    private boolean takes(Duty duty) {
        return duty.column() == NONE
                || IntStream.of(matrix.column(duty.column()))
                        .anyMatch(entry -> matrix.isTrade(entry)
                                && matrix.coefficient(entry) * duty.bound().value() < 0);
    }

    /** Walks out from the duty along the rows that have a dual, as far as the bounds that hold them. */
    private List<Obstacle> obstacles(Duty duty) {
        List<Obstacle> found = new ArrayList<>();
        Set<Integer> visited = new HashSet<>(Set.of(duty.column()));
        Set<Integer> crossed = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>();
        if (duty.column() == NONE) {
            open.add(duty.row());
        } else {
            follow(duty.column(), open);
            if (columns.lower(duty.column()) > columns.upper(duty.column())) {
                found.add(
                        new Obstacle(columns.bound(duty.column(), !duty.bound().floor()), Double.MAX_VALUE, false));
            }
        }
        while (!open.isEmpty()) {
            int row = open.remove();
            if (crossed.add(row)) {
                double dual = elastic.dual(row);
                rows.bound(row, dual > 0)
                        .ifPresent(bound -> note(bound, dual, rows.isPriced(row) && !bound.floor(), found));
                IntStream.of(matrix.row(row))
                        .map(matrix::columnOf)
                        .filter(visited::add)
                        .forEach(column -> visit(column, open, found));
            }
        }
        return found.stream()
                .sorted(Comparator.comparing(
                                (Obstacle obstacle) -> obstacle.bound().compels())
                        .thenComparingDouble(obstacle -> -obstacle.importance()))
                .filter(obstacle -> obstacle.bound().isSetByCell())
                .toList();
    }

    private void visit(int column, Deque<Integer> open, List<Obstacle> found) {
        double push = -pulls(column).sum();
        if (Math.abs(push) > threshold(column)) {
            note(columns.bound(column, push > 0), push, false, found);
        } else {
            follow(column, open);
        }
    }

    private void follow(int column, Deque<Integer> open) {
        double threshold = threshold(column);
        IntStream.of(matrix.column(column))
                .filter(entry -> Math.abs(pull(entry)) > threshold)
                .forEach(entry -> open.add(matrix.rowOf(entry)));
    }

    private static void note(Bound bound, double multiplier, boolean spills, List<Obstacle> found) {
        found.add(new Obstacle(bound, Math.abs(multiplier * bound.value()), spills));
    }

    private double pull(int entry) {
        return matrix.coefficient(entry) * elastic.dual(matrix.rowOf(entry));
    }

    private DoubleStream pulls(int column) {
        return IntStream.of(matrix.column(column)).mapToDouble(this::pull);
    }

    private double threshold(int column) {
        return SIGNIFICANT * pulls(column).map(Math::abs).max().orElse(0);
    }
}
