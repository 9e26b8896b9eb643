package io.walras.market.equilibrium;

import io.walras.market.model.Model;
import io.walras.solver.Solver;
import java.util.Arrays;
import java.util.Optional;

/**
 * Solves an economy with endogenous parameters as one complementarity problem. A program, with the beliefs fixed and their
 * curves as tangents, finds which bounds hold. Newton's steps on the true conditions then move quantities, prices and beliefs
 * together. If they run into other bounds, the next program starts from the beliefs that they reached.
 */
final class NewtonMethod {
    private static final int MOST_ROUNDS = 150;
    private static final int MOST_STEPS = 40;

    /** Steps that bring no better point, nor lead back towards one, before a program is asked again. */
    private static final int PATIENCE = 2;

    /** A better point has at most this share of the breaches of the best before it. */
    private static final double PROGRESS = 0.9;

    /** A program sorts out more changes of the active set than this sooner than further steps do. */
    private static final int MOST_CHANGES = 25;

    /** Beliefs that keep creeping one way may go this many times as far as what came true. */
    private static final double LONGEST_SHARE = 8;

    private final Beliefs beliefs;
    private final Programs programs;

    NewtonMethod(Beliefs beliefs, Programs programs) {
        this.beliefs = beliefs;
        this.programs = programs;
    }

    /** A point that meets all conditions, with the beliefs left as they are there. */
    Optional<Equilibrium> solve(Model first) {
        Model model = first;
        Relaxation relaxation = new Relaxation(beliefs.size(), LONGEST_SHARE);
        double record = Double.POSITIVE_INFINITY;

        for (int round = 0; round < MOST_ROUNDS; round++) {
            Equilibrium outcome = programs.solve(model, Solver.FULL_ACCURACY).orElse(null);
            if (outcome == null) {
                break;
            }
            double[] held = beliefs.held();
            double[] truths = beliefs.truths(outcome);
            Walk walk =
                    new Walk(outcome.withoutScaffolds(beliefs.believe(truths).modelWithZeros()));
            if (walk.arrives(new ActiveSet(outcome))) {
                return Optional.of(walk.point.withoutScaffolds(model.economy().model()));
            }
            double[] cautious = relaxation.next(beliefs, held, truths);
            Arrays.setAll(cautious, k -> beliefs.parameter(k).damping().next(cautious[k], held[k], cautious[k]));
            // Far from the answer the steps can lead to a false root, such as prices of 0. Only a record is trusted.
            model = beliefs.believe(
                            walk.least < PROGRESS * record
                                    ? walk.proposal(round).orElse(cautious)
                                    : cautious)
                    .model();
            record = Math.min(record, walk.least);
        }
        return Optional.empty();
    }

    /** Newton's steps from one program's answer, for as long as they lessen the breaches. */
    private final class Walk {
        Equilibrium point;
        double[] best = beliefs.held();
        double least;
        boolean hasImproved;
        int changes;

        Walk(Equilibrium start) {
            point = start;
        }

        /**
         * The beliefs at its best point. In a large model a good step may cross so many bounds, among decisions that are tied, that it seems a
         * bad one. Once the first guesses have been replaced, that step is tried all the same.
         */
        Optional<double[]> proposal(int round) {
            return hasImproved
                    ? Optional.of(best)
                    : changes > MOST_CHANGES && round > 0 ? Optional.of(beliefs.held()) : Optional.empty();
        }

        boolean arrives(ActiveSet active) {
            EquilibriumCheck check = EquilibriumCheck.of(point);
            least = check.total;
            for (int step = 0, setbacks = 0; check.worst.size() > EquilibriumSolver.AIM; step++) {
                Equilibrium next = step == MOST_STEPS || setbacks == PATIENCE || changes > MOST_CHANGES
                        ? null
                        : moved(active.impose(point), active).orElse(null);
                if (next == null) {
                    return false;
                }
                double before = check.total;
                point = next;
                check = EquilibriumCheck.of(point);
                if (check.worst.size() <= EquilibriumSolver.AIM) {
                    point = settled(point);
                    check = EquilibriumCheck.of(point);
                }
                changes = active.revise(point);
                setbacks += check.total < before / 2 ? 0 : 1;
                if (check.total < PROGRESS * least) {
                    least = check.total;
                    best = beliefs.held();
                    hasImproved = true;
                    setbacks = 0;
                }
            }
            return true;
        }
    }

    private Optional<Equilibrium> moved(Equilibrium point, ActiveSet active) {
        Linearisation equations = new Linearisation(point, active, beliefs);
        return equations.step().map(step -> {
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
            return new Equilibrium(beliefs.believe(values).modelWithZeros(), x, y);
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
