package io.walras.market;

import io.walras.solver.Program;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import io.walras.tables.Cell;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Says where profit has no limit, by finding the best direction in which decisions can grow for ever. */
final class Windfalls {
    private static final int MOST_IN_A_SENTENCE = 4;
    private static final double SIGNIFICANT = 1e-5;

    private Windfalls() {}

    static Optional<Finding> find(Model model, Solver solver) {
        Solution ray = solver.solve(directions(model));
        if (ray.status() != Status.SOLVED) {
            return Optional.empty();
        }
        ToDoubleFunction<Variable> gain = variable -> -variable.marginalSpending(0) * ray.value(variable.index);
        double turnover =
                model.variables.stream().mapToDouble(gain).map(Math::abs).sum();
        double used = model.variables.stream()
                .mapToDouble(variable -> Math.abs(ray.value(variable.index)) * variable.basis.weight())
                .sum();
        if (used < 0.5 || -ray.objective() <= Equilibrium.TELLING * turnover) {
            return Optional.empty();
        }
        return model.variables.stream().max(Comparator.comparingDouble(gain)).map(best -> tell(chainOf(best, ray)));
    }

    /** Growth that breaks no limit and meets no slope, with a budget of 1 so that only the best chains take part. */
    private static Program directions(Model model) {
        Draft draft = new Draft(model);
        for (Variable variable : model.variables) {
            boolean curved = variable.slope() > 0;
            draft.variable(
                    variable,
                    curved ? 0 : endless(variable.lower),
                    curved ? 0 : endless(variable.upper),
                    variable.marginalSpending(0));
        }
        model.constraints.forEach(
                constraint -> draft.row(constraint, endless(constraint.lower), endless(constraint.upper)));
        int budget = draft.program.row(Double.NEGATIVE_INFINITY, 1, Program.NO_STAGE, 1);
        model.variables.stream()
                .filter(variable -> Double.isFinite(variable.lower))
                .forEach(variable -> draft.program.coefficient(budget, variable.index, variable.basis.weight()));
        return draft.program.build();
    }

    private static double endless(double bound) {
        return Double.isInfinite(bound) ? bound : 0;
    }

    private static List<Variable> chainOf(Variable start, Solution ray) {
        double threshold = SIGNIFICANT * Math.abs(ray.value(start.index));
        List<Variable> chain = new ArrayList<>(List.of(start));
        Set<Variable> members = new HashSet<>(chain);
        Set<Constraint> crossed = new HashSet<>();
        for (int next = 0; next < chain.size(); next++) {
            chain.get(next).terms.stream()
                    .map(term -> term.constraint)
                    .filter(crossed::add)
                    .flatMap(constraint -> constraint.terms.stream())
                    .map(term -> term.variable)
                    .filter(variable -> Math.abs(ray.value(variable.index)) > threshold && members.add(variable))
                    .forEach(chain::add);
        }
        return chain;
    }

    private static Finding tell(List<Variable> chain) {
        Problems causes = new Problems();
        Set<String> parts = new LinkedHashSet<>();
        for (Variable variable : chain) {
            double spending = variable.marginalSpending(0) / variable.basis.weight();
            String part = "the " + variable.actor.describe(variable.label) + (spending < 0 ? " brings " : " costs ")
                    + Numbers.brief(Math.abs(spending)) + " a unit";
            Optional<Cell> cell = Optional.ofNullable(variable.upperSource)
                    .or(() -> variable.payments.stream()
                            .map(payment -> payment.source)
                            .findFirst());
            if (cell.isPresent() && parts.add(part)) {
                causes.error(
                        cell.get(),
                        Sentences.capitalised(part) + ", however large it gets. Give it a limit or a slope.");
            }
        }
        return new Finding.Impossible(
                "Profit has no limit in " + Sentences.period(chain.get(0).basis.period()) + ": "
                        + Sentences.list(List.copyOf(parts), MOST_IN_A_SENTENCE)
                        + ", and nothing limits the amount. Give one of them a limit or a slope.",
                causes.list());
    }
}
