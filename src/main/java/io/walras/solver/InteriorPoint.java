package io.walras.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The main engine: follows the central path of each independent part. */
final class InteriorPoint implements Solver {
    private final Options options;

    InteriorPoint(Options options) {
        this.options = options;
    }

    @Override
    public Solution solve(Program program) {
        return solve(program, null, FULL_ACCURACY, number -> new PartSolver(true));
    }

    @Override
    public Sequence sequence() {
        return new Sequence() {
            private final Map<Integer, PartSolver> solvers = new ConcurrentHashMap<>();
            private @Nullable Solution last;

            @Override
            public Solution solve(Program program, double tolerance) {
                last = InteriorPoint.this.solve(
                        program,
                        last != null && last.fits(program) ? last : null,
                        Math.max(tolerance, FULL_ACCURACY),
                        number -> solvers.computeIfAbsent(number, key -> new PartSolver(true)));
                return last;
            }
        };
    }

    private Solution solve(
            Program program, @Nullable Solution near, double tolerance, IntFunction<PartSolver> solverOfPart) {
        Decomposition.Method method = (part, workers, listener) ->
                solverOfPart.apply(part.number()).solve(part, tolerance, workers, listener);
        try (var workers = new Workers(options.threads())) {
            return Decomposition.solve(program, near, method, workers, options.listener());
        }
    }
}
