package io.walras.solver.ipm;

import io.walras.solver.Solution;
import io.walras.solver.Workers;
import io.walras.solver.sparse.Ordering;
import java.util.Arrays;

/** Where the iterations begin: after Mehrotra (1992), but so that bounds far from anything do no harm. */
final class StartingPoint {
    /** A range this many typical quantities wide may be there only for form's sake, unless a row asks for as much. */
    private static final double WIDE = 1e4;

    private static final double NARROW = 1e-3;
    /** No product s × z starts at more than this many times the usual one. */
    private static final double LARGEST_PRODUCT = 10;

    private static final double MOST_ACCUMULATION = 100;

    private final StandardForm form;
    private final Point point;
    /** The unit in which each variable's moves are counted: half its range, if it has one. */
    private final double[] reach;

    private StartingPoint(StandardForm form) {
        this.form = form;
        point = new Point(form);
        reach = new double[form.n];
    }

    /** Moves the solution of a similar program as far inside the bounds as the two programs are apart. */
    static Point warm(StandardForm form, Solution near, Workers workers) {
        var point = new Point(form);
        form.scale(near, point.x, point.y);
        for (int k = 0; k < form.bounds; k++) {
            int j = form.owner[k];
            double pressure = form.side[k] * form.reducedCost(j, point.x, point.y);
            point.s[k] = Math.max(0, form.side[k] * point.x[j] - form.limit[k]);
            point.z[k] = pressure > form.boundWeight(k) * point.s[k] ? pressure : 0;
        }
        var residuals = new Residuals(form, workers);
        residuals.measure(point);
        double margin = 0.5 * Math.max(1e-9, Math.min(1, Math.max(residuals.primal, residuals.dual)));
        for (int k = 0; k < form.bounds; k++) {
            double s = point.s[k];
            double z = point.z[k] / form.boundWeight(k);
            if (s * z < margin * margin) {
                double larger = Math.max(margin, Math.max(s, z));
                point.s[k] = s >= z ? larger : margin * margin / larger;
                point.z[k] = form.boundWeight(k) * margin * margin / point.s[k];
            }
        }
        return point;
    }

    static Point cold(StandardForm form, KktSystem system, Tactics tactics) {
        var start = new StartingPoint(form);
        start.centre(tactics.roomy() ? start.largestForcedQuantity() : 1);
        start.fit(system);
        start.moveInside(tactics.distance());
        return start.point;
    }

    /**
     * Puts each variable in the middle of its range. One without a range starts near 0, but may have to go as far as
     * anything does: a reservoir with no brim holds its first day's stock all year.
     */
    private void centre(double largest) {
        for (int j = 0; j < form.n; j++) {
            double lower = form.variables.lower[j];
            double upper = form.variables.upper[j];
            double half = (upper - lower) / 2;
            boolean ranged = half <= Math.max(WIDE, 10 * largest);
            double margin = ranged ? half : 1;
            point.x[j] = Math.max(lower + margin, Math.min(upper - margin, 0));
            reach[j] = ranged ? Math.max(NARROW, half) : largest;
        }
    }

    private double largestForcedQuantity() {
        double largest = 1;
        for (int j = 0; j < form.n; j++) {
            largest = Math.max(largest, Math.abs(form.variables.clamp(j, 0)));
        }
        for (double side : form.b) {
            largest = Math.max(largest, Math.abs(side));
        }
        return largest;
    }

    /** Finds the nearest values that meet the rows, and the duals that leave the least reduced costs. */
    private void fit(KktSystem system) {
        double[] f = system.f;
        double[] g = system.g;
        for (int j = 0; j < form.n; j++) {
            f[j] = form.variables.weight[j] / (reach[j] * reach[j]);
        }
        for (int i = 0; i < form.m; i++) {
            g[i] = 1e-8 / form.rowWeight[i];
        }
        system.factorise(f, g);

        Arrays.fill(f, 0);
        for (int i = 0; i < form.m; i++) {
            g[i] = form.b[i] - form.byRow.dot(i, point.x);
        }
        system.solve(f, g);
        Point.add(point.x, 1, f, Workers.SERIAL);

        for (int j = 0; j < form.n; j++) {
            f[j] = -form.c[j] - form.curvature(j, point.x);
        }
        system.solve(f, point.y);
    }

    /** Shifts slacks and duals, in units of the reach, by about as much as the fit has left them wrong. */
    private void moveInside(double distance) {
        var breaches = new Spread();
        var pressures = new Spread();
        for (int k = 0; k < form.bounds; k++) {
            int j = form.owner[k];
            point.s[k] = (form.side[k] * point.x[j] - form.limit[k]) / reach[j];
            point.z[k] = form.side[k] * form.reducedCost(j, point.x, point.y) / form.boundWeight(k) * reach[j];
            breaches.add(Math.min(0, point.s[k]), form.boundWeight(k) / form.totalBoundWeight);
            pressures.add(point.z[k], form.boundWeight(k) / form.totalBoundWeight);
        }
        double slack = distance * breaches.shift(3);
        double dual = distance * accumulation() * pressures.shift(1);
        for (int k = 0; k < form.bounds; k++) {
            double s = Math.max(point.s[k], 0) + slack;
            double z = Math.min(Math.max(point.z[k], 0) + dual, LARGEST_PRODUCT * slack * dual / s);
            point.s[k] = s * reach[form.owner[k]];
            point.z[k] = form.boundWeight(k) * z / reach[form.owner[k]];
        }
    }

    /**
     * With no slopes to set prices, a stock's dual may add up the costs of many periods, which the fit does not show. From
     * duals far too small the rows are met only in tiny steps.
     */
    private double accumulation() {
        int depth = Arrays.stream(Ordering.stageDepths(form.program.stageParent))
                .max()
                .orElse(0);
        return form.isLinear() && form.isLarge() ? Math.max(1, Math.min(MOST_ACCUMULATION, depth / 5.0)) : 1;
    }

    /** The root mean square of some numbers, and the largest. */
    private static final class Spread {
        private double meanSquare;
        private double largest;

        void add(double value, double share) {
            meanSquare += share * value * value;
            largest = Math.max(largest, Math.abs(value));
        }

        double shift(double deviations) {
            return Math.max(1, Math.max(0.1 * largest, deviations * Math.sqrt(meanSquare)));
        }
    }
}
