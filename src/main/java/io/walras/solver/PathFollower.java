package io.walras.solver;

import java.util.function.Consumer;

/** The main loop: follows the central path of one connected program until its solution can be polished. */
final class PathFollower {
    private static final int MOST_ITERATIONS = 300;
    /** Iterations without progress before the program is suspected of having no solution, and before giving up. */
    private static final int SUSPICION = 8;

    private static final int PATIENCE = 40;
    private static final int PATIENCE_ONCE_SOLVED = 3;
    private static final double POLISH_FROM = 1e-8;

    private final StandardForm form;
    private final KktSystem system;
    private final Workers workers;
    private final Consumer<Iteration> listener;

    PathFollower(Program program, Workers workers, Consumer<Iteration> listener) {
        this.workers = workers;
        this.listener = listener;
        form = new StandardForm(program, new Scaling(program));
        system = new KktSystem(form, program.stageParent, workers);
    }

    Solution solve(double tolerance, boolean diagnose) {
        var point = new Point(form);
        var residuals = new Residuals(form, workers);
        var method = new PredictorCorrector(form, system, point, residuals, workers);
        var polish = new Polish(form, system, workers);
        StartingPoint.cold(form, system, point);
        double[] bestX = new double[form.n];
        double[] bestY = new double[form.m];
        double best = Double.POSITIVE_INFINITY;
        double mark = Double.POSITIVE_INFINITY;
        int stalled = 0;
        boolean suspect = diagnose;
        int number = 0;

        double polishAt = POLISH_FROM;
        for (; number < MOST_ITERATIONS; number++) {
            residuals.measure(point);
            listener.accept(new Iteration(number, residuals.primal, residuals.dual, residuals.gap));
            double error = residuals.worst();
            if (error <= polishAt && number > 0) {
                if (polish.attempt(point, method.direction(), residuals, tolerance)) {
                    return form.solution(polish.x, polish.y, number);
                }
                polishAt = error / 10;
            }
            if (error < best && error <= 10 * tolerance) {
                best = error;
                System.arraycopy(point.x, 0, bestX, 0, form.n);
                System.arraycopy(point.y, 0, bestY, 0, form.m);
            }
            double merit = error < 1e-3 ? error : 1 + residuals.mu + residuals.primal + residuals.dual;
            stalled = merit < 0.9 * mark ? 0 : stalled + 1;
            mark = stalled == 0 ? merit : mark;
            boolean solved = best <= 10 * tolerance;
            if (suspect && !solved && (stalled >= SUSPICION || Double.isNaN(error))) {
                suspect = false;
                var verdict = Diagnosis.of(
                        form,
                        number,
                        lp -> Decomposition.solve(
                                lp,
                                (k, part, w, l) -> new PathFollower(part, w, l).solve(Solver.FULL_ACCURACY, false),
                                workers,
                                iteration -> {}));
                if (verdict.isPresent()) {
                    return verdict.get();
                }
            }
            if (Double.isNaN(error) || error < 1e-15 || stalled >= (solved ? PATIENCE_ONCE_SOLVED : PATIENCE)) {
                break;
            }
            method.iterate();
        }
        if (best <= 10 * tolerance) {
            return form.solution(bestX, bestY, number);
        }
        return Solution.failed(form.program, Status.GAVE_UP, number, "The solver stopped making progress.");
    }
}
