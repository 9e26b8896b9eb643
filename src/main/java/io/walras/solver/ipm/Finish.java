package io.walras.solver.ipm;

import io.walras.solver.Solution;
import io.walras.solver.Workers;
import java.util.Optional;

/**
 * Decides when to stop, and with what. The aim is a polished point. A degenerate program may never give one, so a
 * point that merely meets the tolerance is kept in hand while a few more iterations try to do better.
 */
final class Finish {
    /** At a tolerance looser than this nobody needs a polish. */
    private static final double LOOSE = 1e-8;

    private static final double FIRST_POLISH_GAP = 1e-7;
    /** A polished point within this factor of the tolerance is still sharper than any interior one. */
    private static final double POLISH_ALLOWANCE = 100;

    private static final int EXTRA_ITERATIONS = 8;

    private final StandardForm form;
    private final Polish polish;
    private final double tolerance;
    private double polishAt = FIRST_POLISH_GAP;
    private double[] x = {};
    private double[] y = {};
    private double polishError = Double.POSITIVE_INFINITY;
    private int extraIterations;

    Finish(StandardForm form, KktSystem system, double tolerance, Workers workers) {
        this.form = form;
        this.tolerance = tolerance;
        polish = new Polish(form, system, workers);
    }

    /** The direction is the one that led to the point. */
    boolean isReached(Point point, Point direction, Residuals residuals) {
        if (residuals.worst() <= tolerance && polishError > POLISH_ALLOWANCE * tolerance) {
            keep(point.x, point.y);
        }
        if (tolerance > LOOSE) {
            return hasAnswer();
        }
        double nearness = Math.max(residuals.gap, residuals.worst() / 100);
        if (nearness <= polishAt || hasAnswer()) {
            polishAt = nearness / 10;
            double error = polish.fromPath(point, direction, tolerance);
            if (error < polishError && error <= POLISH_ALLOWANCE * tolerance) {
                polishError = error;
                keep(polish.x, polish.y);
            }
        }
        return polishError <= tolerance || (hasAnswer() && extraIterations++ == EXTRA_ITERATIONS);
    }

    boolean hasAnswer() {
        return x.length > 0;
    }

    Optional<Solution> answer(int iterations) {
        return hasAnswer() ? Optional.of(form.solution(x, y, iterations)) : Optional.empty();
    }

    private void keep(double[] values, double[] duals) {
        x = values.clone();
        y = duals.clone();
    }
}
