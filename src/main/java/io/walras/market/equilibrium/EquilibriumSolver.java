package io.walras.market.equilibrium;

import io.walras.market.model.Economy;
import io.walras.market.model.EndogenousParameter;
import io.walras.market.model.Model;
import io.walras.solver.Program;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks for an economy's equilibrium: one program, or with endogenous parameters a complementarity problem. */
public final class EquilibriumSolver {
    /** The breach at which a search ends. */
    static final double AIM = 1e-8;

    private final Economy economy;
    private final Solver solver;
    private final Optional<Footing> footing;
    private final Runnable onChecking;
    private final Runnable onDiagnosing;

    public EquilibriumSolver(
            Economy economy, Solver solver, Optional<Footing> footing, Runnable onChecking, Runnable onDiagnosing) {
        this.economy = economy;
        this.solver = solver;
        this.footing = footing;
        this.onChecking = onChecking;
        this.onDiagnosing = onDiagnosing;
    }

    /** Starts from the economy's model as it is now. */
    public Finding solve(Model model) {
        return economy.beliefs().isEmpty() ? solveOnce(model) : solveWithBeliefs(model);
    }

    private Finding solveOnce(Model model) {
        Program program = model.toProgram();
        Solution solution = footing.map(last -> last.sequence(solver).solve(program, Solver.FULL_ACCURACY))
                .orElseGet(() -> solver.solve(program));
        if (solution.status() != Status.SOLVED) {
            return diagnose(model, solution.message());
        }
        onChecking.run();
        Finding tidy = conclude(Equilibrium.of(model, solution).tidied());
        return tidy instanceof Finding.Found ? tidy : conclude(Equilibrium.of(model, solution));
    }

    private Finding solveWithBeliefs(Model model) {
        Beliefs beliefs = new Beliefs(economy);
        double[] initial = beliefs.held();
        Footing start = footing.orElseGet(Footing::new);
        Programs programs = new Programs(solver, start.sequence(solver));
        Optional<Equilibrium> reached = new NewtonMethod(beliefs, programs).solve(start.resume(model, beliefs));
        if (reached.isEmpty()) {
            Optional<Finding> lacking = lackOfNecessities(beliefs.believe(initial));
            if (lacking.isPresent()) {
                return lacking.get();
            }
            programs.startAfresh();
            reached = FixedPoint.solve(model, beliefs, programs);
        }
        Finding finding = reached.map(answer -> economy.lacksNecessities(answer)
                        ? lackOfNecessities(economy).orElseGet(() -> conclude(answer))
                        : conclude(answer))
                .orElseGet(() -> diagnose(economy.model(), programs.failure()));
        if (finding instanceof Finding.Found) {
            start.keep(beliefs);
        }
        return finding;
    }

    /** A demand that never falls to 0 has no price at which it does without. */
    private Optional<Finding> lackOfNecessities(Economy believing) {
        return believing
                .modelWithNecessities()
                .filter(model -> solver.solve(model.toProgram()).status() == Status.INFEASIBLE)
                .flatMap(model -> InfeasibilityAnalysis.find(model, solver))
                .map(found -> found instanceof Finding.Impossible lack
                        ? new Finding.Impossible(
                                lack.message() + " A constant-elasticity demand never falls to 0, at any price.",
                                lack.causes())
                        : found);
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
        return breach.isTolerable()
                ? new Finding.Found(answer, breach)
                : new Finding.GaveUp("The best answer found fails the check. " + breach.describe() + " Look for "
                        + suspects("extreme numbers there") + ".");
    }

    private String suspects(String... first) {
        return Stream.concat(Stream.of(first), economy.beliefs().stream().map(EndogenousParameter::trouble))
                .distinct()
                .collect(Collectors.joining(", or "));
    }

    /** The solver's own verdict only says where to look first: a reason is given only once it has been found. */
    private Finding diagnose(Model model, String failure) {
        onDiagnosing.run();
        return Optional.of(model)
                .filter(Model::isFinite)
                .flatMap(sound -> InfeasibilityAnalysis.find(sound, solver).or(() -> UnboundedRay.find(sound, solver)))
                .orElseGet(() -> new Finding.GaveUp("The solver gave up. " + failure
                        + (economy.beliefs().isEmpty() ? "" : " Look for " + suspects() + ".")));
    }
}
