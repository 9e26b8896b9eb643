package io.walras.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** The main engine: follows the central path of each independent part. */
final class InteriorPoint implements Solver {
    private final Options options;

    InteriorPoint(Options options) {
        this.options = options;
    }

    @Override
    public Solution solve(Program program) {
        return solve(program, FULL_ACCURACY, number -> new PartSolver(true));
    }

    @Override
    public Sequence sequence() {
        Map<Integer, PartSolver> solvers = new ConcurrentHashMap<>();
        return (program, tolerance) -> solve(
                program,
                Math.max(tolerance, FULL_ACCURACY),
                number -> solvers.computeIfAbsent(number, key -> new PartSolver(true)));
    }

    private Solution solve(Program program, double tolerance, IntFunction<PartSolver> solverOfPart) {
        Decomposition.Method method = (number, part, workers, listener) ->
                solverOfPart.apply(number).solve(part, tolerance, workers, listener);
        try (var workers = new Workers(options.threads())) {
            return Decomposition.solve(program, method, workers, options.listener());
        }
    }
}
