package io.walras.solver.presolve;

import io.walras.solver.Iteration;
import io.walras.solver.Program;
import io.walras.solver.Solution;
import io.walras.solver.Status;
import io.walras.solver.Workers;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What both engines do around their own method: presolve, solve the independent parts, and put the answer together. */
public final class Decomposition {
    /** One infeasible part settles the matter. An unbounded one does so only if the rest are known to be feasible. */
    private static final List<Status> FAILURES = List.of(Status.INFEASIBLE, Status.GAVE_UP, Status.UNBOUNDED);

    public interface Method {
        Solution solve(Subproblem part, Workers workers, Consumer<Iteration> listener);
    }

    private Decomposition() {}

    /** The parts are solved side by side, the largest first. The listener hears only of that one. */
    public static Solution solve(
            Program program, @Nullable Solution near, Method method, Workers workers, Consumer<Iteration> listener) {
        var presolve = new Presolve(program);
        String conflict = presolve.conflict();
        if (conflict != null) {
            return Solution.failed(program, Status.INFEASIBLE, 0, conflict);
        }
        var parts = new Subproblems(program, presolve);
        Postsolve postsolve = presolve.postsolve();
        Solution[] solutions = new Solution[parts.count()];
        int[] order = parts.largestFirst();
        workers.each(
                order.length,
                k -> solutions[order[k]] =
                        solvePart(parts.part(order[k], near), method, workers, k == 0 ? listener : iteration -> {}));
        return combine(program, postsolve, parts, solutions);
    }

    /** With no objective, duals of 0 are exact. A method's own are noise, with no cost beside which to look small. */
    private static Solution solvePart(Subproblem part, Method method, Workers workers, Consumer<Iteration> listener) {
        Program program = part.program();
        Solution solution = method.solve(part, workers, listener);
        return solution.status() == Status.SOLVED && !program.hasObjective()
                ? Solution.solved(program, solution.values(), new double[program.rowCount()], solution.iterations())
                : solution;
    }

    private static Solution combine(Program program, Postsolve postsolve, Subproblems parts, Solution[] solutions) {
        double[] x = parts.settledValues();
        double[] y = new double[program.rowCount()];
        int iterations = 0;
        for (int part = 0; part < parts.count(); part++) {
            parts.insert(part, solutions[part], x, y);
            iterations = Math.max(iterations, solutions[part].iterations());
        }
        for (Status failure : FAILURES) {
            for (Solution solution : solutions) {
                if (solution.status() == failure) {
                    return Solution.failed(program, failure, iterations, solution.message());
                }
            }
        }
        postsolve.restoreDuals(x, y);
        return Solution.solved(program, x, y, iterations);
    }
}
