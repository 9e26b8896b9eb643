package io.walras.market.equilibrium;

import io.walras.market.model.Economy;
import io.walras.market.model.EndogenousParameter;
import io.walras.market.model.Model;
import io.walras.market.world.Period;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks for an economy's equilibrium: one program, or with endogenous parameters a series until they come true. */
public final class EquilibriumSolver {
    private static final int MOST_ROUNDS = 600;
    /** After this round the steps are proximal: agents pay for leaving their last choices. */
    private static final int LAST_FREE_ROUND = 300;

    /** Acceleration and relaxation take turns of this many rounds. */
    private static final int SPELL = 50;

    private static final double AIM = 1e-8;
    private static final double LOOSEST = 1e-3;

    /** An endogenous parameter in one period. */
    private record Belief(EndogenousParameter parameter, Period period) {}

    private final Economy economy;
    private final Solver solver;
    private final Runnable onChecking;
    private final Runnable onDiagnosing;
    private final List<Belief> beliefs;

    public EquilibriumSolver(Economy economy, Solver solver, Runnable onChecking, Runnable onDiagnosing) {
        this.economy = economy;
        this.solver = solver;
        this.onChecking = onChecking;
        this.onDiagnosing = onDiagnosing;
        beliefs = economy.beliefs().stream()
                .flatMap(parameter -> parameter.periods().stream().map(period -> new Belief(parameter, period)))
                .toList();
    }

    /** Starts from the economy's model as it is now. */
    public Finding solve(Model model) {
        return beliefs.isEmpty() ? solveOnce(model) : solveUntilBeliefsHold(model);
    }

    private Finding solveOnce(Model model) {
        Solution solution = solver.solve(model.toProgram());
        if (solution.status() != Status.SOLVED) {
            return diagnose(model, solution);
        }
        onChecking.run();
        Finding tidy = conclude(Equilibrium.of(model, solution).tidied());
        return tidy instanceof Finding.Found ? tidy : conclude(Equilibrium.of(model, solution));
    }

    private Finding solveUntilBeliefsHold(Model first) {
        Solver.Sequence sequence = solver.sequence();
        Anderson anderson = new Anderson();
        Relaxation relaxation = new Relaxation(beliefs.size());
        double breach = Double.POSITIVE_INFINITY;
        double tolerance = LOOSEST;
        Model model = first;
        for (int round = 1; ; round++) {
            // It only ever tightens: a breach may be the loose solve's own doing.
            tolerance = Math.max(Solver.FULL_ACCURACY, Math.min(tolerance / 2, breach / 1e3));
            Solution solution = sequence.solve(model.toProgram(), tolerance);
            if (solution.status() != Status.SOLVED) {
                return diagnose(model, solution);
            }
            Equilibrium outcome = Equilibrium.of(model, solution).tidied();
            double[] held = each(belief -> belief.parameter().at(belief.period()));
            double[] truth = each(belief -> belief.parameter().truth().at(outcome, belief.period()));
            Equilibrium candidate = outcome.withoutScaffolds(believing(truth, false));
            double before = breach;
            breach = candidate.worstBreach().size();
            boolean stalled = breach <= Breach.TOLERANCE / 2 && breach > before / 2;
            if (breach <= AIM
                    || stalled
                    || round == MOST_ROUNDS
                    || (round >= LAST_FREE_ROUND && breach <= Breach.TOLERANCE)) {
                return conclude(candidate);
            }
            if (round % SPELL == 0) {
                // A series of warm starts lets duals that nothing holds drift away.
                sequence = solver.sequence();
            }
            boolean cautious = round / SPELL % 2 == 1 || round >= LAST_FREE_ROUND;
            double[] next = cautious
                    ? relaxation.next(held, truth)
                    : anderson.next(
                            held,
                            truth,
                            each(belief -> belief.parameter().scale().at(belief.period())));
            double[] aim = cautious ? next : truth;
            Arrays.setAll(next, k -> beliefs.get(k).parameter().damping().next(next[k], held[k], aim[k]));
            model = believing(next, round >= LAST_FREE_ROUND);
        }
    }

    private double[] each(ToDoubleFunction<Belief> number) {
        return beliefs.stream().mapToDouble(number).toArray();
    }

    private Model believing(double[] values, boolean steadied) {
        economy.steady(steadied);
        for (int k = 0; k < values.length; k++) {
            beliefs.get(k).parameter().believe(beliefs.get(k).period(), values[k]);
        }
        return economy.model();
    }

    /** Of the answers as good as this one, the plainest. The check has the last word on that too. */
    private Finding conclude(Equilibrium answer) {
        return TieBreaker.plainest(answer, solver)
                .flatMap(plainest -> Stream.of(plainest.tidied(), plainest)
                        .map(this::judge)
                        .filter(Finding.Found.class::isInstance)
                        .findFirst())
                .orElseGet(() -> judge(answer));
    }

    private Finding judge(Equilibrium answer) {
        Breach breach = answer.worstBreach();
        if (breach.isTolerable()) {
            return new Finding.Found(answer, breach);
        }
        String suspects = Stream.concat(
                        Stream.of("extreme numbers there"),
                        economy.beliefs().stream().map(EndogenousParameter::trouble))
                .distinct()
                .collect(Collectors.joining(", or "));
        return new Finding.GaveUp(
                "The best answer found fails the check. " + breach.describe() + " Look for " + suspects + ".");
    }

    /** The solver's own verdict only says where to look first: a reason is given only once it has been found. */
    private Finding diagnose(Model model, Solution failure) {
        onDiagnosing.run();
        return InfeasibilityAnalysis.find(model, solver)
                .or(() -> UnboundedRay.find(model, solver))
                .orElseGet(() -> new Finding.GaveUp("The solver gave up. " + failure.message()));
    }
}
