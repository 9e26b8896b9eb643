package io.walras.solver.ipm;

import io.walras.solver.Workers;

/**
 * One iteration of Mehrotra's predictor-corrector method, with Gondzio's centrality correctors. The central path is
 * weighted, s × z = μ × weight, so that unlikely or distant periods converge as fast as the others.
 */
final class PredictorCorrector {

    /** Products are nudged to within this factor of their target. */
    private static final double SPREAD = 10;

    private static final double AMBITION = 0.2;

    /** After so many predictor steps shorter than this, the path counts as winding. */
    private static final int SHORT_STEPS = 4;

    private static final double SHORT = 0.25;

    /**
     * How boldly to step.
     *
     * @param mostCentring the highest target, as a share of μ
     * @param trustedStep the length of the predictor from which its second-order term counts in full
     * @param clearance how much of the way to the bounds a very short step leaves; a full one leaves 1% at most
     * @param worthwhile the gain in step length for which another corrector is tried
     */
    private record Stride(
            double mostCentring, double trustedStep, double clearance, int correctors, double worthwhile) {
        static final Stride BOLD = new Stride(1, 0.1, 0.01, 2, 1.1);
        /** Where capacities are chosen over thousands of periods, a point near a bound blocks the next steps too. */
        static final Stride WINDING = new Stride(0.1, 1e-9, 0.3, 3, 1.03);
    }

    private final StandardForm form;
    private final Point point;
    private final Residuals residuals;
    private final Workers workers;
    private final boolean commonStep;
    private final Newton newton;
    private Point direction;
    private Point trial;
    private int shortSteps;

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
        shortSteps += predicted.shorter() < SHORT ? 1 : 0;
        Stride stride = shortSteps >= SHORT_STEPS && form.isLarge() ? Stride.WINDING : Stride.BOLD;
        double fall = form.bounds == 0 ? 0 : meanProduct(predicted) / residuals.mu;
        double target = residuals.mu * Math.min(stride.mostCentring(), Math.max(1e-4, Math.pow(fall, 3)));
        double trust = Math.min(1, predicted.shorter() / stride.trustedStep());
        Step longest = newton.solve((from, to) -> aimAtPath(target, trust, from, to), direction);
        longest = improveCentrality(longest, target, stride);
        longest = newton.refine(direction, longest, trial);
        double clearance = Math.max(0.01, stride.clearance() * (1 - longest.shorter()));
        Step step = longest.stretched(Math.max(1 - clearance, Math.min(0.9999, 1 - fall)), 0);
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

    private Step improveCentrality(Step longest, double target, Stride stride) {
        Step best = longest;
        for (int round = 0; round < stride.correctors() && best.shorter() < 0.9; round++) {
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
            if (gain < stride.worthwhile()) {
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
