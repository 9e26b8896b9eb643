package io.walras.solver.ipm;

import io.walras.solver.Workers;

/**
 * One iteration of Mehrotra's predictor-corrector method, with Gondzio's centrality correctors. The central path is
 * weighted, s × z = μ × weight, so that unlikely or distant periods converge as fast as the others.
 */
final class PredictorCorrector {
    private static final int MOST_CORRECTORS = 2;
    /** Products are nudged to within this factor of their target. */
    private static final double SPREAD = 10;

    private static final double AMBITION = 0.2;

    private final StandardForm form;
    private final Point point;
    private final Residuals residuals;
    private final Workers workers;
    private final boolean commonStep;
    private final Newton newton;
    private Point direction;
    private Point trial;

    PredictorCorrector(
            StandardForm form, KktSystem system, Point point, Residuals residuals, Tactics tactics, Workers workers) {
        commonStep = tactics.commonStep() && !form.isLinear();
        this.form = form;
        this.point = point;
        this.residuals = residuals;
        this.workers = workers;
        newton = new Newton(form, system, point, residuals, tactics, workers);
        direction = new Point(form);
        trial = new Point(form);
    }

    /** The direction of the last step. */
    Point direction() {
        return direction;
    }

    void iterate() {
        newton.factorise();
        Step predicted = newton.solve(this::aimAtZero, direction).stretched(1, 0);
        double fall = form.bounds == 0 ? 0 : meanProduct(predicted) / residuals.mu;
        double target = residuals.mu * Math.min(1, Math.max(1e-4, Math.pow(fall, 3)));
        double trust = predicted.shorter() < 0.1 ? predicted.shorter() / 0.1 : 1;
        Step longest = newton.solve((from, to) -> aimAtPath(target, trust, from, to), direction);
        longest = improveCentrality(longest, target);
        longest = newton.refine(direction, longest, trial);
        Step step = longest.stretched(Math.max(0.99, Math.min(0.9999, 1 - fall)), 0);
        if (commonStep) {
            step = new Step(step.shorter(), step.shorter());
        }
        point.advance(direction, step, workers);
    }

    private void aimAtZero(int from, int to) {
        for (int k = from; k < to; k++) {
            newton.change[k] = -point.s[k] * point.z[k];
        }
    }

    /** Aims at the central path, allowing for the second-order term that the predictor has shown. */
    private void aimAtPath(double target, double trust, int from, int to) {
        for (int k = from; k < to; k++) {
            newton.change[k] += target * form.boundWeight(k) - trust * direction.s[k] * direction.z[k];
        }
    }

    private Step improveCentrality(Step longest, double target) {
        Step best = longest;
        for (int round = 0; round < MOST_CORRECTORS && best.shorter() < 0.9; round++) {
            Step hoped = best.stretched(1.2, AMBITION);
            Step reached = newton.solve((from, to) -> aimAtOutliers(hoped, target, from, to), trial);
            Step was = best.stretched(1, 0);
            Step is = reached.stretched(1, 0);
            double gain = is.primal() * is.dual() / (was.primal() * was.dual());
            if (!(gain > 1)) {
                break;
            }
            Point spare = direction;
            direction = trial;
            trial = spare;
            best = reached;
            if (gain < 1.1) {
                break;
            }
        }
        return best;
    }

    /** Aims to bring back the products that a longer step would leave far from the target. */
    private void aimAtOutliers(Step step, double target, int from, int to) {
        for (int k = from; k < to; k++) {
            double product = productAfter(step, k);
            double least = target * form.boundWeight(k) / SPREAD;
            double most = target * form.boundWeight(k) * SPREAD;
            if (product < least) {
                newton.change[k] += least - product;
            } else if (product > most) {
                newton.change[k] -= Math.min(product - most, most);
            }
        }
    }

    private double meanProduct(Step step) {
        double total = workers.sum(form.bounds, (from, to) -> {
            double sum = 0;
            for (int k = from; k < to; k++) {
                sum += productAfter(step, k);
            }
            return sum;
        });
        return total / form.totalBoundWeight;
    }

    private double productAfter(Step step, int k) {
        return (point.s[k] + step.primal() * direction.s[k]) * (point.z[k] + step.dual() * direction.z[k]);
    }
}
