package io.walras.market;

import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import java.util.Arrays;
import java.util.List;

/** Looks for an economy's equilibrium: one program, or with beliefs a series of them until the beliefs come true. */
public final class Search {
    private static final int MOST_ROUNDS = 300;
    private static final double AIM = 1e-8;
    private static final double LOOSEST = 1e-3;

    private final Model model;
    private final Solver solver;
    private final Runnable onChecking;
    private final Runnable onDiagnosing;

    public Search(Economy economy, Solver solver, Runnable onChecking, Runnable onDiagnosing) {
        model = economy.model;
        this.solver = solver;
        this.onChecking = onChecking;
        this.onDiagnosing = onDiagnosing;
    }

    public Finding run() {
        return model.beliefs.isEmpty() ? solveOnce() : solveUntilBeliefsHold();
    }

    private Finding solveOnce() {
        Solution solution = solver.solve(model.toProgram());
        if (solution.status() != Status.SOLVED) {
            return diagnose(solution);
        }
        onChecking.run();
        Equilibrium raw = Equilibrium.of(model, solution);
        Finding tidy = judge(raw.tidied());
        return tidy instanceof Finding.Found ? tidy : judge(raw);
    }

    private Finding solveUntilBeliefsHold() {
        Solver.Sequence sequence = solver.sequence();
        Anderson anderson = new Anderson();
        List<Belief> beliefs = model.beliefs;
        double breach = Double.POSITIVE_INFINITY;
        double tolerance = LOOSEST;
        for (int round = 1; ; round++) {
            // It only ever tightens: a breach may be the loose solve's own doing.
            tolerance = Math.max(Solver.FULL_ACCURACY, Math.min(tolerance / 2, breach / 1e3));
            Solution solution = sequence.solve(model.toProgram(), tolerance);
            if (solution.status() != Status.SOLVED) {
                return diagnose(solution);
            }
            Equilibrium outcome = Equilibrium.of(model, solution).tidied();
            double[] held = beliefs.stream().mapToDouble(Belief::value).toArray();
            double[] truth = beliefs.stream()
                    .mapToDouble(belief -> belief.truth(outcome))
                    .toArray();
            adopt(truth, outcome);
            Equilibrium candidate = outcome.withoutScaffolds();
            double before = breach;
            breach = candidate.worstBreach().size();

            boolean stalled = breach <= Breach.TOLERANCE / 2 && breach > before / 2;
            if (breach <= AIM || stalled || round == MOST_ROUNDS) {
                return judge(candidate);
            }
            double[] next = anderson.next(
                    held, truth, beliefs.stream().mapToDouble(Belief::scale).toArray());
            Arrays.setAll(next, k -> beliefs.get(k).temper(next[k], held[k]));
            adopt(next, outcome);
        }
    }

    private void adopt(double[] values, Equilibrium outcome) {
        for (int k = 0; k < values.length; k++) {
            model.beliefs.get(k).adopt(values[k], outcome);
        }
    }

    private static Finding judge(Equilibrium answer) {
        Breach breach = answer.worstBreach();
        return breach.isTolerable()
                ? new Finding.Found(answer, breach)
                : new Finding.GaveUp(
                        "The best answer found fails the check. " + breach.describe()
                                + " Look for extreme numbers there, cross prices so strong that they feed on each other, or a glut of a crop whose yield follows its price.");
    }

    /** The solver's own verdict only says where to look first: a reason is given only once it has been found. */
    private Finding diagnose(Solution failure) {
        onDiagnosing.run();
        return Conflicts.find(model, solver)
                .or(() -> Windfalls.find(model, solver))
                .orElseGet(() -> new Finding.GaveUp("The solver gave up. " + failure.message()));
    }
}
