package io.walras.solver;

/** The main engine: follows the central path of each independent part. */
final class InteriorPoint implements Solver {
    private final Options options;

    InteriorPoint(Options options) {
        this.options = options;
    }

    @Override
    public Solution solve(Program program) {
        return run(
                program,
                (number, part, workers, listener) ->
                        new PathFollower(part, workers, listener).solve(FULL_ACCURACY, true));
    }

    private Solution run(Program program, Decomposition.Method method) {
        try (var workers = new Workers(options.threads())) {
            return Decomposition.solve(program, method, workers, options.listener());
        }
    }
}
