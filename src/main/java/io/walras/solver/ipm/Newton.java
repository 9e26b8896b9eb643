package io.walras.solver.ipm;

import io.walras.solver.Workers;

/**
 * Newton directions from one point. A direction removes the residuals, and changes each product s × z by a wanted
 * amount: z ds + s dz = change.
 *
 * <p>The matrix is regularised by proximal terms, which keep it quasi-definite with free variables and redundant rows.
 * They shorten a direction but do not move the solution, and refinement takes most of their effect out again.
 */
final class Newton {

    /** In typical quantities: a move that costs as much in {@link #damping} as a bound does in the barrier. */
    private static final double LONG_MOVE = 1e4;

    private static final int MOST_REFINEMENTS = 4;
    private static final double NEGLIGIBLE = 1e-11;

    /** A direction that leaves this much of a row, and far less of any reduced cost, was spoilt by rounding. */
    private static final double SPOILT = 1e-8;

    private static final double LOPSIDED = 100;
    private static final double FIRMEST = 1e-5;

    /** The wanted change of each product. The {@link Aim} fills it in. */
    final double[] change;

    private final StandardForm form;
    private final KktSystem system;
    private final Point point;
    private final Residuals residuals;
    private final Tactics tactics;
    private final Workers workers;
    private final double[] f;
    private final double[] g;
    private double primalProximity;
    private boolean lostPivots;

    /** The worst relative residuals that a full step would leave. */
    private record LeftOver(double rows, double columns) {
        double worst() {
            return Math.max(rows, columns);
        }
    }

    /** Sets {@link #change} for a range of bounds. */
    interface Aim {
        void set(int from, int to);
    }

    Newton(StandardForm form, KktSystem system, Point point, Residuals residuals, Tactics tactics, Workers workers) {
        this.tactics = tactics;
        primalProximity = tactics.primalProximity();
        this.form = form;
        this.system = system;
        this.point = point;
        this.residuals = residuals;
        this.workers = workers;
        change = new double[form.bounds];
        f = system.f;
        g = system.g;
    }

    void factorise() {
        workers.split(form.n, (from, to) -> {
            for (int j = from; j < to; j++) {
                f[j] = primalProximity * residuals.columnSize[j] / (1 + Math.abs(point.x[j])) + damping(j);
            }
            for (int k = form.firstBound[from], end = form.firstBound[to]; k < end; k++) {
                f[form.owner[k]] += point.z[k] / point.s[k];
            }
        });
        workers.split(form.m, (from, to) -> {
            for (int i = from; i < to; i++) {
                g[i] = tactics.dualProximity() * residuals.rowSize[i] / (form.rowWeight[i] + Math.abs(point.y[i]));
            }
        });
        lostPivots = !system.factorise(f, g);
    }

    /** Finds the direction for an aim, and returns the longest step that keeps s and z from going below 0. */
    Step solve(Aim aim, Point direction) {
        double[] dx = direction.x;
        workers.split(form.n, (from, to) -> {
            for (int j = from; j < to; j++) {
                dx[j] = -residuals.column[j];
            }
            aim.set(form.firstBound[from], form.firstBound[to]);
            for (int k = form.firstBound[from], end = form.firstBound[to]; k < end; k++) {
                dx[form.owner[k]] += form.side[k] * (change[k] - point.z[k] * slackError(k)) / point.s[k];
            }
        });
        System.arraycopy(residuals.row, 0, direction.y, 0, form.m);
        system.solve(dx, direction.y);
        return workers.reduce(
                form.bounds,
                (from, to) -> {
                    for (int k = from; k < to; k++) {
                        double ds = form.side[k] * direction.x[form.owner[k]] + slackError(k);
                        direction.s[k] = ds;
                        direction.z[k] = (change[k] - point.z[k] * ds) / point.s[k];
                    }
                    return longestStep(direction, from, to);
                },
                Step::min);
    }

    /**
     * Corrects a direction until what it leaves of the residuals does not matter. Returns its new longest step.
     *
     * @param fix room for the correction
     */
    Step refine(Point direction, Step longest, Point fix) {
        Step step = longest;
        double enough = Math.max(NEGLIGIBLE, 1e-2 * Math.min(1e-2, residuals.worst()));
        LeftOver error = leftOver(direction);
        for (int round = 0; round < MOST_REFINEMENTS && error.worst() > enough; round++) {
            System.arraycopy(f, 0, fix.x, 0, form.n);
            System.arraycopy(g, 0, fix.y, 0, form.m);
            system.solve(fix.x, fix.y);
            Step corrected = correct(direction, 1, fix);
            double before = error.worst();
            error = leftOver(direction);
            if (!(error.worst() < before)) {
                correct(direction, -1, fix);
                break;
            }
            step = corrected;
            if (error.worst() > before / 3) {
                break;
            }
        }
        holdFirmerAfter(error);
        return step;
    }

    /**
     * A large variable that no bound holds, such as a seasonal stock, has so large a θ that it drowns the rest of its rows.
     * More regularisation caps θ, and moves some of the error to the reduced costs, where refinement can take it out.
     * A small program is rather tried again with other {@link Tactics}.
     */
    private void holdFirmerAfter(LeftOver error) {
        if (form.isLarge() && lostPivots && error.rows() > Math.max(SPOILT, LOPSIDED * error.columns())) {
            primalProximity = Math.min(FIRMEST, 10 * primalProximity);
        }
    }

    /** Keeps a variable that nothing holds from drifting far away, and fades as μ does. */
    private double damping(int j) {
        double reach = LONG_MOVE + 10 * Math.abs(point.x[j]);
        return residuals.mu * form.variables.weight[j] / (reach * reach);
    }

    private double slackError(int k) {
        return form.side[k] * point.x[form.owner[k]] - form.limit[k] - point.s[k];
    }

    /** Puts into f and g the residuals that a full step would leave. */
    private LeftOver leftOver(Point direction) {
        double rows = workers.max(form.m, (from, to) -> {
            double worst = 0;
            for (int i = from; i < to; i++) {
                g[i] = residuals.row[i] - form.byRow.dot(i, direction.x);
                worst = Math.max(worst, Math.abs(g[i]) / residuals.rowSize[i]);
            }
            return worst;
        });
        double columns = workers.max(form.n, (from, to) -> {
            for (int j = from; j < to; j++) {
                f[j] = form.a.dot(j, direction.y)
                        - form.curvature(j, direction.x)
                        - residuals.column[j]
                        - damping(j) * direction.x[j];
            }
            for (int k = form.firstBound[from], end = form.firstBound[to]; k < end; k++) {
                f[form.owner[k]] += form.side[k] * direction.z[k];
            }
            double worst = 0;
            for (int j = from; j < to; j++) {
                worst = Math.max(worst, Math.abs(f[j]) / residuals.columnSize[j]);
            }
            return worst;
        });
        return new LeftOver(rows, columns);
    }

    private Step correct(Point direction, double factor, Point fix) {
        Point.add(direction.x, factor, fix.x, workers);
        Point.add(direction.y, factor, fix.y, workers);
        return workers.reduce(
                form.bounds,
                (from, to) -> {
                    for (int k = from; k < to; k++) {
                        double ds = factor * form.side[k] * fix.x[form.owner[k]];
                        direction.s[k] += ds;
                        direction.z[k] -= point.z[k] * ds / point.s[k];
                    }
                    return longestStep(direction, from, to);
                },
                Step::min);
    }

    private Step longestStep(Point direction, int from, int to) {
        double primal = 2;
        double dual = 2;
        for (int k = from; k < to; k++) {
            if (point.s[k] + primal * direction.s[k] < 0) {
                primal = -point.s[k] / direction.s[k];
            }
            if (point.z[k] + dual * direction.z[k] < 0) {
                dual = -point.z[k] / direction.z[k];
            }
        }
        return new Step(primal, dual);
    }
}
