package io.walras.solver.ipm;

import io.walras.solver.Iteration;
import io.walras.solver.Program;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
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
    /** In variables: too few for a second thread, and so few that solving again costs little. */
    static final int SMALL = 2000;

    private final boolean isOutermost;
    private @Nullable Prepared last;
    private boolean diagnosed;

    private record Prepared(StandardForm form, KktPattern pattern) {}

    /** The programs of a {@link Diagnosis} or a {@link Recentring} are not diagnosed or recentred in their turn. */
    SubproblemSolver(boolean isOutermost) {
        this.isOutermost = isOutermost;
    }

    Solution solve(Subproblem part, double tolerance, Workers workers, Consumer<Iteration> listener) {
        Program program = part.program();
        Prepared prepared = prepare(program, workers);
        StandardForm form = prepared.form();
        last = null;
        diagnosed = !isOutermost;
        if (!Convexity.holds(form)) {
            return Solution.failed(program, Status.GAVE_UP, 0, Convexity.FAILURE);
        }
        var system = new KktSystem(prepared.pattern(), form, workers);
        var follower = new PathFollower(system, tolerance, workers, listener);
        Optional<Solution> solution = Optional.empty();
        if (part.near() != null) {
            Point point = StartingPoint.warm(form, part.near(), workers);
            solution = follower.follow(
                            form, point, Tactics.USUAL, iterations -> Optional.of(stalled(program, iterations)))
                    .filter(found -> found.status() == Status.SOLVED);
        }
        for (int k = 0; k < Tactics.ATTEMPTS.size() && solution.isEmpty(); k++) {
            Tactics tactics = Tactics.ATTEMPTS.get(k);
            solution = attempt(form, follower, StartingPoint.cold(form, system, tactics), tactics, workers);
        }
        Solution result = solution.orElseGet(() -> stalled(program, follower.iterations()));
        boolean doubtful = result.status() == Status.GAVE_UP
                || (result.status() == Status.SOLVED && !form.isLarge() && !form.isExact(result));
        if (doubtful && isOutermost && tolerance <= Solver.FULL_ACCURACY) {
            result = inOtherUnits(prepared, workers).orElse(result);
        }
        last = result.status() == Status.SOLVED ? prepared : null;
        return result;
    }

    /** Units can hide a term under the floors of the tolerances. So an answer in other units must do without them. */
    private static Optional<Solution> inOtherUnits(Prepared prepared, Workers workers) {
        Program program = prepared.form().program;
        return Equilibration.alternatives(program)
                .flatMap(units -> {
                    var form = new StandardForm(program, units);
                    var system = new KktSystem(prepared.pattern(), form, workers);
                    return new PathFollower(system, Solver.FULL_ACCURACY, workers, iteration -> {})
                                    .follow(
                                            form,
                                            StartingPoint.cold(form, system, Tactics.USUAL),
                                            Tactics.USUAL,
                                            iterations -> Optional.empty())
                                    .filter(form::isExact)
                                    .stream();
                })
                .findFirst();
    }

    private Prepared prepare(Program program, Workers workers) {
        Prepared before = last;
        if (before != null && before.form().hasPatternOf(program)) {
            return new Prepared(new StandardForm(program, before.form().scaling), before.pattern());
        }
        Workers team = program.variableCount() < SMALL ? Workers.SERIAL : workers;
        return team.both(
                () -> new StandardForm(program, Equilibration.of(program)),
                () -> new KktPattern(program),
                Prepared::new);
    }

    private Optional<Solution> attempt(
            StandardForm form, PathFollower follower, Point point, Tactics tactics, Workers workers) {
        Optional<Solution> solution = follower.follow(
                        form, point, tactics, iterations -> diagnose(form, iterations, workers))
                .or(() -> diagnose(form, follower.iterations(), workers));
        if (!isOutermost || (solution.isPresent() && !Recentring.isBlurred(form, solution.get()))) {
            return solution;
        }
        Solution rough = solution.orElseGet(() -> form.solution(point.x, point.y, follower.iterations()));
        return Recentring.around(rough, form, program -> solveAuxiliary(program, Solver.FULL_ACCURACY, workers))
                .or(() -> solution);
    }

    private Optional<Solution> diagnose(StandardForm form, int iterations, Workers workers) {
        if (diagnosed) {
            return Optional.empty();
        }
        diagnosed = true;
        return Diagnosis.of(form, iterations, (program, tolerance) -> solveAuxiliary(program, tolerance, workers));
    }

    private static Solution solveAuxiliary(Program program, double tolerance, Workers workers) {
        Decomposition.Method method =
                (part, threads, listener) -> new SubproblemSolver(false).solve(part, tolerance, threads, listener);
        return Decomposition.solve(program, null, method, workers, iteration -> {});
    }

    private static Solution stalled(Program program, int iterations) {
        return Solution.failed(
                program,
                Status.GAVE_UP,
                iterations,
                "The solver stopped making progress. Numbers of very different sizes are the usual cause.");
    }
}
