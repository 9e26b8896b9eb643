package io.walras.market.equilibrium;

import io.walras.market.model.Model;
import io.walras.solver.Solver;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves an economy with endogenous parameters as one complementarity problem. A program, with the beliefs fixed and their
 * curves as tangents, finds which bounds hold. Newton's steps on the true conditions then move quantities, prices and beliefs
 * together. If they run into other bounds, the next program starts from the beliefs that they reached.
 */
final class NewtonMethod {
    private static final int MOST_ROUNDS = 40;
    private static final int MOST_STEPS = 30;

    /** Steps that change the active set and bring no better point, before a program is asked again. */
    private static final int PATIENCE = 2;

    private final Beliefs beliefs;
    private final Programs programs;

    NewtonMethod(Beliefs beliefs, Programs programs) {
        this.beliefs = beliefs;
        this.programs = programs;
    }

    /** A point that meets all conditions, with the beliefs left as they are there. */
    Optional<Equilibrium> solve(Model first) {
        Model model = first;
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0, setbacks = 0; round < MOST_ROUNDS; round++) {
            Equilibrium outcome = programs.solve(model, Solver.FULL_ACCURACY).orElse(null);
            if (outcome == null) {
                break;
            }
            double[] held = beliefs.held();
            double[] truths = beliefs.truths(outcome);
            Equilibrium start = outcome.withoutScaffolds(beliefs.believe(truths).modelWithZeros());
            double breach = start.worstBreach().size();
            Optional<Equilibrium> reached =
                    breach <= EquilibriumSolver.AIM ? Optional.of(start) : step(start, new ActiveSet(outcome));
            if (reached.isPresent()) {
                return Optional.of(
                        reached.get().withoutScaffolds(model.economy().model()));
            }
            setbacks += breach < least ? 0 : 1;
            least = Math.min(least, breach);
            // Steps from two active sets can each lead to the other. Now and then it goes only part of the way.
            double[] next = setbacks % 3 == 2 ? between(held, truths) : beliefs.held();
            setbacks += setbacks % 3 == 2 ? 1 : 0;
            model = beliefs.believe(next).model();
        }
        return Optional.empty();
    }

    private double[] between(double[] held, double[] truths) {
        return IntStream.range(0, held.length)
                .mapToDouble(k -> (held[k] + truths[k]) / 2)
                .toArray();
    }

    /** If it finds no equilibrium, the beliefs are left at the best point that it reached. */
    private Optional<Equilibrium> step(Equilibrium start, ActiveSet active) {
        Equilibrium point = start;
        double[] best = beliefs.held();
        double least = Double.POSITIVE_INFINITY;
        boolean sameBounds = true;
        for (int step = 0, setbacks = 0; step < MOST_STEPS && setbacks < PATIENCE; step++) {
            point = moved(active.impose(point), active).orElse(null);
            if (point == null) {
                break;
            }
            double breach = point.worstBreach().size();
            if (sameBounds || breach < least) {
                best = beliefs.held();
            }
            if (breach <= EquilibriumSolver.AIM) {
                point = settled(point);
                if (point.worstBreach().size() <= EquilibriumSolver.AIM) {
                    return Optional.of(point);
                }
            }
            int changes = active.revise(point);
            setbacks += breach < least / 2 || (changes == 0 && breach > 0.01) ? 0 : 1;
            least = Math.min(least, breach);
            sameBounds &= changes == 0;
        }
        beliefs.believe(best);
        return Optional.empty();
    }

    private Optional<Equilibrium> moved(Equilibrium point, ActiveSet active) {
        Linearisation equations = new Linearisation(point, active, beliefs);
        return equations.step().flatMap(step -> {
            double[] x = point.x.clone();
            double[] y = point.y.clone();
            double[] values = beliefs.held();
            Arrays.setAll(
                    x,
                    column -> x[column]
                            + (equations.ofColumn(column) == Linearisation.NONE
                                    ? 0
                                    : step[equations.ofColumn(column)]));
            Arrays.setAll(
                    y, row -> y[row] + (equations.ofRow(row) == Linearisation.NONE ? 0 : step[equations.ofRow(row)]));
            Arrays.setAll(values, k -> beliefs.parameter(k).moved(values[k], step[equations.ofBelief(k)]));
            return Optional.of(new Equilibrium(beliefs.believe(values).modelWithZeros(), x, y));
        });
    }

    /** The point on its bounds, with each belief that has no condition of its own set to its truth. */
    private Equilibrium settled(Equilibrium point) {
        Equilibrium within = point.withinBounds();
        double[] values = beliefs.values(parameter -> parameter.condition().isPresent()
                ? parameter
                : parameter.truth().in(within));
        return within.withoutScaffolds(beliefs.believe(values).modelWithZeros());
    }
}
