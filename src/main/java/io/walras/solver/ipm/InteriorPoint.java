package io.walras.solver.ipm;

import io.walras.solver.Program;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.SolverSettings;
import io.walras.solver.Workers;
import io.walras.solver.presolve.Decomposition;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The main engine: follows the central path of each independent part. */
public final class InteriorPoint implements Solver {
    private final SolverSettings options;

    public InteriorPoint(SolverSettings options) {
        this.options = options;
    }

    @Override
    public Solution solve(Program program) {
        return solve(program, null, FULL_ACCURACY, number -> new SubproblemSolver(true));
    }

    @Override
    public Sequence sequence() {
        return new Sequence() {
            private final Map<Integer, SubproblemSolver> solvers = new ConcurrentHashMap<>();
            private @Nullable Solution last;

            @Override
            public Solution solve(Program program, double tolerance) {
                last = InteriorPoint.this.solve(
                        program,
                        last != null && last.fits(program) ? last : null,
                        Math.max(tolerance, FULL_ACCURACY),
                        number -> solvers.computeIfAbsent(number, key -> new SubproblemSolver(true)));
                return last;
            }
        };
    }

    private Solution solve(
            Program program, @Nullable Solution near, double tolerance, IntFunction<SubproblemSolver> solverOfPart) {
        Decomposition.Method method = (part, workers, listener) ->
                solverOfPart.apply(part.number()).solve(part, tolerance, workers, listener);
        try (var workers = new Workers(options.threads())) {
            return Decomposition.solve(program, near, method, workers, options.listener());
        }
    }
}
