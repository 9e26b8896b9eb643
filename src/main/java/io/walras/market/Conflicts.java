package io.walras.market;

import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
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
import org.jspecify.annotations.Nullable;

/**
 * Says why an economy's limits cannot all hold. Doing nothing always clears the markets, so only bounds that compel
 * something can be at fault. An elastic program meets as much of each as it can; what it leaves unmet is the shortfall,
 * and its duals lead from there to the limits that stand in the way.
 */
final class Conflicts {
    private static final int MOST_TOLD = 3;
    private static final int MOST_IN_A_SENTENCE = 4;
    private static final int MOST_LINKED = 20;
    private static final double SIGNIFICANT = 1e-6;

    /** A bound that compels, the variable for what is left of it unmet, and where to start looking for the cause. */
    private record Duty(
            Bound bound,
            int unmet,
            @Nullable Variable variable,
            @Nullable Constraint limit) {}

    private record Obstacle(Bound bound, double importance) {}

    private final Draft draft;
    private final List<Duty> duties = new ArrayList<>();
    private final Solution elastic;

    private Conflicts(Model model, Solver solver) {
        draft = new Draft(model);
        model.variables.forEach(
                variable -> draft.variable(variable, Math.min(variable.lower, 0), Math.max(variable.upper, 0), 0));
        model.constraints.forEach(constraint -> draft.row(constraint, constraint.lower, constraint.upper));
        model.constraints.forEach(this::relax);
        model.variables.forEach(this::relax);
        elastic = solver.solve(draft.program.build());
    }

    static Optional<Finding> find(Model model, Solver solver) {
        return new Conflicts(model, solver).tell();
    }

    private void relax(Constraint constraint) {
        if (constraint instanceof Limit limit && (limit.lower > 0 || limit.upper < 0)) {
            Bound bound = Bound.of(limit, limit.lower > 0);
            duties.add(new Duty(bound, stretch(limit.index, bound), null, limit));
        }
    }

    private void relax(Variable variable) {
        if (variable.lower > 0 || variable.upper < 0) {
            Bound bound = Bound.of(variable, variable.lower > 0);
            int row = draft.row(
                    variable.basis,
                    bound.floor() ? bound.value() : Double.NEGATIVE_INFINITY,
                    bound.floor() ? Double.POSITIVE_INFINITY : bound.value());
            draft.program.coefficient(row, variable.index, 1);
            duties.add(new Duty(bound, stretch(row, bound), variable, null));
        }
    }

    /** Lets a row miss its bound by a share of it. Weighing shares makes the choice free of units. */
    private int stretch(int row, Bound bound) {
        // What is given rather than asked for, such as an initial stock, yields last.
        double reluctance = bound.label().startsWith("initial") || !bound.isSetByCell() ? 100 : 1;
        // Of equal choices the later period yields, which is when a stock runs out.
        Period period = bound.basis().period();
        reluctance *= 1 + 0.01 / (1 + period.index());
        int unmet = draft.extra(
                bound.basis(),
                Double.POSITIVE_INFINITY,
                reluctance * period.each().weight());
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
                        duty -> duty.bound().actor().describe(duty.bound().label()),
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
        List<Bound> obstacles = obstacles(duty);
        String subject = bound.actor().describe(bound.label());
        double met = 1 - elastic.value(duty.unmet());
        String reach = bound.amount(Math.abs(met) < Equilibrium.TELLING ? 0 : met * bound.value());
        String sentence = Sentences.capitalised(subject) + bound.when()
                + (bound.exact() ? " is " : bound.floor() ? " must be at least " : " must be at most ")
                + bound.amount(bound.value()) + ", but "
                + (obstacles.isEmpty()
                        ? "nothing can " + (takes(duty) ? "supply" : "take") + " it"
                        : (bound.floor() ? "at most " : "no less than ") + reach + " is possible, given "
                                + Sentences.list(
                                        obstacles.stream()
                                                .map(obstacle -> "the " + obstacle.describe())
                                                .toList(),
                                        MOST_IN_A_SENTENCE))
                + (alike.size() == 1
                        ? "."
                        : ". It falls short in " + (alike.size() - 1)
                                + (alike.size() == 2 ? " other period" : " other periods") + " too.");
        causes.error(bound.source(), sentence);
        obstacles.stream()
                .limit(MOST_LINKED)
                .forEach(obstacle -> causes.error(
                        obstacle.source(),
                        "The " + obstacle.describe() + obstacle.when() + " stands in the way of the " + subject + "."));
        return sentence;
    }

    private static boolean takes(Duty duty) {
        return duty.variable() == null
                || duty.variable().terms.stream()
                        .anyMatch(term -> term.constraint instanceof Market
                                && term.coefficient * duty.bound().value() < 0);
    }

    /** Walks out from the duty along the rows that have a dual, as far as the bounds that hold them. */
    private List<Bound> obstacles(Duty duty) {
        List<Obstacle> found = new ArrayList<>();
        Set<Variable> visited = new HashSet<>();
        Set<Constraint> rows = new HashSet<>();
        Deque<Constraint> open = new ArrayDeque<>();
        if (duty.variable() != null) {
            visited.add(duty.variable());
            follow(duty.variable(), open);
            if (duty.variable().lower > duty.variable().upper) {
                found.add(new Obstacle(Bound.of(duty.variable(), !duty.bound().floor()), Double.MAX_VALUE));
            }
        } else if (duty.limit() != null) {
            open.add(duty.limit());
        }
        while (!open.isEmpty()) {
            Constraint row = open.remove();
            if (rows.add(row)) {
                if (row instanceof Limit limit) {
                    note(Bound.of(limit, elastic.dual(row.index) > 0), elastic.dual(row.index), found);
                }
                row.terms.stream()
                        .map(term -> term.variable)
                        .filter(visited::add)
                        .forEach(variable -> visit(variable, open, found));
            }
        }
        Set<String> told =
                new HashSet<>(Set.of(duty.bound().actor().describe(duty.bound().name())));
        return found.stream()
                .sorted(Comparator.comparing(
                                (Obstacle obstacle) -> obstacle.bound().compels())
                        .thenComparingDouble(obstacle -> -obstacle.importance()))
                .map(Obstacle::bound)
                .filter(Bound::isSetByCell)
                .filter(bound -> told.add(bound.actor().describe(bound.name())))
                .toList();
    }

    private void visit(Variable variable, Deque<Constraint> open, List<Obstacle> found) {
        double push = -variable.terms.stream().mapToDouble(this::pull).sum();
        if (Math.abs(push) > SIGNIFICANT * strongestPull(variable)) {
            note(Bound.of(variable, push > 0), push, found);
        } else {
            follow(variable, open);
        }
    }

    private void follow(Variable variable, Deque<Constraint> open) {
        double threshold = SIGNIFICANT * strongestPull(variable);
        variable.terms.stream()
                .filter(term -> Math.abs(pull(term)) > threshold)
                .forEach(term -> open.add(term.constraint));
    }

    private static void note(Bound bound, double multiplier, List<Obstacle> found) {
        found.add(new Obstacle(bound, Math.abs(multiplier * bound.value())));
    }

    private double pull(Term term) {
        return term.coefficient * elastic.dual(term.constraint.index);
    }

    private double strongestPull(Variable variable) {
        return variable.terms.stream()
                .mapToDouble(term -> Math.abs(pull(term)))
                .max()
                .orElse(0);
    }
}
