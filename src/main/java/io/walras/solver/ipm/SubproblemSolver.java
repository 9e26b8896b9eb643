package io.walras.solver.ipm;

import io.walras.solver.Iteration;
import io.walras.solver.Program;
import io.walras.solver.Solution;
import io.walras.solver.Status;
import io.walras.solver.Workers;
import io.walras.solver.presolve.Decomposition;
import io.walras.solver.presolve.Subproblem;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves one connected program by as many attempts as it takes. If the next program has the same pattern, it keeps the
 * scaling, the order and the memory of the factor.
 */
final class SubproblemSolver {
    private final boolean mayLackSolution;
    private @Nullable Solved last;
    private boolean diagnosed;

    private record Solved(StandardForm form, KktSystem system) {}

    /** The programs of a {@link Diagnosis} always have a solution, and so are never diagnosed in their turn. */
    SubproblemSolver(boolean mayLackSolution) {
        this.mayLackSolution = mayLackSolution;
    }

    Solution solve(Subproblem part, double tolerance, Workers workers, Consumer<Iteration> listener) {
        Program program = part.program();
        Solved before = last != null && last.form().hasPatternOf(program) ? last : null;
        last = null;
        diagnosed = !mayLackSolution;
        var form = new StandardForm(program, before == null ? new Equilibration(program) : before.form().scaling);
        if (!Convexity.holds(form)) {
            return Solution.failed(program, Status.GAVE_UP, 0, Convexity.FAILURE);
        }
        KktSystem system =
                before == null ? new KktSystem(form, workers) : before.system().reload(form, workers);
        Point point = new Point(form);
        var follower = new PathFollower(form, system, tolerance, workers, listener);
        Optional<Solution> solution = Optional.empty();
        if (part.near() != null) {
            StartingPoint.warm(form, part.near(), point, workers);
            solution = follower.follow(point, Tactics.USUAL, iterations -> Optional.of(stalled(form, iterations)))
                    .filter(found -> found.status() == Status.SOLVED);
        }
        for (int k = 0; k < Tactics.ATTEMPTS.size() && solution.isEmpty(); k++) {
            Tactics tactics = Tactics.ATTEMPTS.get(k);
            StartingPoint.cold(form, system, point, tactics);
            solution = follower.follow(point, tactics, iterations -> diagnose(form, iterations, workers))
                    .or(() -> diagnose(form, follower.iterations(), workers));
        }
        Solution result = solution.orElseGet(() -> stalled(form, follower.iterations()));
        last = result.status() == Status.SOLVED ? new Solved(form, system) : null;
        return result;
    }

    private Optional<Solution> diagnose(StandardForm form, int iterations, Workers workers) {
        if (diagnosed) {
            return Optional.empty();
        }
        diagnosed = true;
        return Diagnosis.of(form, iterations, (program, tolerance) -> {
            Decomposition.Method method =
                    (part, threads, listener) -> new SubproblemSolver(false).solve(part, tolerance, threads, listener);
            return Decomposition.solve(program, null, method, workers, iteration -> {});
        });
    }

    private static Solution stalled(StandardForm form, int iterations) {
        return Solution.failed(
                form.program,
                Status.GAVE_UP,
                iterations,
                "The solver stopped making progress. Numbers of very different sizes are the usual cause.");
    }
}
