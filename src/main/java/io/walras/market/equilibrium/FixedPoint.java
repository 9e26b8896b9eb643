package io.walras.market.equilibrium;

import io.walras.market.model.Economy;
import io.walras.market.model.EndogenousParameter;
import io.walras.market.model.Model;
import io.walras.solver.Solver;
import java.util.Arrays;
import java.util.Optional;

/** The fallback of {@link NewtonMethod}: solves program after program, each with what came true in the last, until that holds. */
final class FixedPoint {
    private static final int MOST_ROUNDS = 600;

    /** After this round the steps are proximal: agents pay for leaving their last choices. */
    private static final int LAST_FREE_ROUND = 300;

    /** Acceleration and relaxation take turns of this many rounds. */
    private static final int SPELL = 50;

    private static final double LOOSEST = 1e-3;

    private FixedPoint() {}

    /** The last point reached, which the check must judge; empty if a program had no answer. */
    static Optional<Equilibrium> solve(Model first, Beliefs beliefs, Programs programs) {
        Economy economy = first.economy();
        Anderson anderson = new Anderson();
        Relaxation relaxation = new Relaxation(beliefs.size(), 1);
        double breach = Double.POSITIVE_INFINITY;
        double tolerance = LOOSEST;
        Model model = first;
        for (int round = 1; ; round++) {
            // It only ever tightens: a breach may be the loose solve's own doing.
            tolerance = Math.max(Solver.FULL_ACCURACY, Math.min(tolerance / 2, breach / 1e3));
            Equilibrium outcome = programs.solve(model, tolerance).orElse(null);
            if (outcome == null) {
                return Optional.empty();
            }
            double[] held = beliefs.held();
            double[] truth = beliefs.truths(outcome);
            economy.steady(false);
            Equilibrium candidate =
                    outcome.withoutScaffolds(beliefs.believe(truth).model());
            double before = breach;
            breach = candidate.worstBreach().size();
            boolean stalled = breach <= Breach.TOLERANCE / 2 && breach > before / 2;
            if (breach <= EquilibriumSolver.AIM
                    || stalled
                    || round == MOST_ROUNDS
                    || (round >= LAST_FREE_ROUND && breach <= Breach.TOLERANCE)) {
                return Optional.of(candidate);
            }
            if (round % SPELL == 0) {
                programs.startAfresh();
            }
            boolean cautious = round / SPELL % 2 == 1 || round >= LAST_FREE_ROUND;
            double[] next = cautious
                    ? relaxation.next(beliefs, held, truth)
                    : anderson.next(held, truth, beliefs.values(EndogenousParameter::scale));
            double[] aim = cautious ? next : truth;
            Arrays.setAll(next, k -> beliefs.parameter(k).damping().next(next[k], held[k], aim[k]));
            economy.steady(round >= LAST_FREE_ROUND);
            model = beliefs.believe(next).model();
        }
    }
}
