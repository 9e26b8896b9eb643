package io.walras.solver.ipm;

import io.walras.solver.Iteration;
import io.walras.solver.Solution;
import io.walras.solver.Workers;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** The main loop: follows the central path from a given point until the solution can be polished. */
final class PathFollower {
    private static final int MOST_ITERATIONS = 250;
    /** At such a μ the path has ended, and what is still wrong will stay so. */
    private static final double SPENT = 1e-60;

    private final KktSystem system;
    private final Workers workers;
    private final Consumer<Iteration> listener;
    private final double tolerance;
    private int iterations;

    PathFollower(KktSystem system, double tolerance, Workers workers, Consumer<Iteration> listener) {
        this.system = system;
        this.tolerance = tolerance;
        this.workers = workers;
        this.listener = listener;
    }

    /** Over all calls of {@link #follow}. */
    int iterations() {
        return iterations;
    }

    /**
     * Moves the point along the path, and returns nothing if it stalls.
     *
     * @param whenSuspicious asked, with the iterations so far, whenever it looks as if there were no solution
     */
    Optional<Solution> follow(
            StandardForm form, Point point, Tactics tactics, IntFunction<Optional<Solution>> whenSuspicious) {
        var residuals = new Residuals(form, workers);
        var method = new PredictorCorrector(form, system, point, residuals, tactics, workers);

        var progress = new StallWatch(tolerance, form.isLarge());
        var finish = new Finish(form, system, tolerance, workers);
        for (int step = 0; step < MOST_ITERATIONS; step++, iterations++) {
            residuals.measure(point);
            progress.record(residuals);
            listener.accept(new Iteration(iterations, residuals.primal, residuals.dual, residuals.gap));
            if (step > 0 && finish.isReached(point, method.direction(), residuals)) {
                break;
            }
            if (Double.isNaN(residuals.worst())
                    || (form.bounds > 0 && residuals.mu < SPENT)
                    || (!finish.hasAnswer() && progress.isHopeless())) {
                break;
            }
            if (!finish.hasAnswer() && progress.isSuspicious()) {
                Optional<Solution> verdict = whenSuspicious.apply(iterations);
                if (verdict.isPresent()) {
                    return verdict;
                }
            }
            method.iterate();
        }
        return finish.answer(iterations);
    }
}
