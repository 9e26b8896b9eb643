package io.walras.solver.ipm;

import io.walras.solver.Workers;

/**
 * Turns a nearly optimal interior point into an exact solution. It guesses which bounds bind, puts their variables on
 * them, and moves the rest as little as it can to meet the optimality conditions, which are then linear equations. The
 * result stands only if each row and each reduced cost is right relative to its own terms.
 */
public final class Polish {
    private static final double PROXIMITY = 1e-9;
    private static final double DUAL_PROXIMITY = 1e-7;

    private static final double PINNED = 1e40;
    /** Keeps the regularisation of something that is 0 in proportion. */
    private static final double SMALL = 1e-2;
    /** Added to every size, in typical quantities or prices. */
    private static final double FLOOR = 1e-6;

    /** Early on, another iteration is cheaper than more guesses. Each later try may take one more. */
    private static final int FIRST_GUESSES = 3;

    /** A late try goes on with so few wrong guesses, even if they have become more. */
    private static final int FEW = 10;

    private static final int MOST_REFINEMENTS = 5;

    public final double[] x;
    public final double[] y;

    private final StandardForm form;
    private final KktSystem system;
    private final Workers workers;
    /** 1 for a variable on its lower bound, −1 on its upper one, else 0. */
    private final byte[] pinned;

    private final double[] f;
    private final double[] g;
    private int tries;

    public Polish(StandardForm form, KktSystem system, Workers workers) {
        this.form = form;
        this.system = system;
        this.workers = workers;
        x = new double[form.n];
        y = new double[form.m];
        pinned = new byte[form.n];
        f = system.f;
        g = system.g;
    }

    /** Polishes an interior point, given the direction that led to it. Returns the worst error that is left. */
    double fromPath(Point point, Point direction, double tolerance) {
        System.arraycopy(point.y, 0, y, 0, form.m);
        workers.split(form.n, (from, to) -> guess(point, direction, from, to));
        return settle(tolerance);
    }

    /** Likewise for values that are exactly on the bounds that they take to bind. */
    public double fromActiveSet(double[] values, double[] duals, double tolerance) {
        System.arraycopy(duals, 0, y, 0, form.m);
        for (int j = 0; j < form.n; j++) {
            x[j] = values[j];
            pinned[j] = (byte) (x[j] == form.variables.lower[j] ? 1 : x[j] == form.variables.upper[j] ? -1 : 0);
        }
        return settle(tolerance);
    }

    private double settle(double tolerance) {
        double wrongBefore = Double.POSITIVE_INFINITY;
        int guesses = FIRST_GUESSES + tries++;
        for (int guess = 0; guess < guesses; guess++) {
            factorise();
            solveEquations(tolerance);
            double wrong = workers.sum(form.n, (from, to) -> correctGuess(tolerance, from, to));
            if (wrong == 0) {
                return Math.max(measure(), objectiveError());
            }
            if (wrong > wrongBefore && (tries < FIRST_GUESSES || wrong > FEW)) {
                break;
            }
            wrongBefore = wrong;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** What the breaches of the rows are worth. With very large duals that can matter although each breach is tiny. */
    private double objectiveError() {
        double objective = 0;
        for (int j = 0; j < form.n; j++) {
            objective += x[j] * (form.c[j] + form.curvature(j, x) / 2);
        }
        double worth = 0;
        for (int i = 0; i < form.m; i++) {
            worth += g[i] * y[i];
        }
        return Math.abs(worth) / (1 + Math.abs(objective));
    }

    /** Tapia's indicator, which needs no units: a bound binds if its slack is shrinking faster than its dual. */
    private void guess(Point point, Point direction, int from, int to) {
        for (int j = from; j < to; j++) {
            x[j] = form.variables.clamp(j, point.x[j]);
            pinned[j] = 0;
            double nearest = Double.POSITIVE_INFINITY;
            for (int k = form.firstBound[j]; k < form.firstBound[j + 1]; k++) {
                if (point.s[k] < nearest && direction.s[k] * point.z[k] < direction.z[k] * point.s[k]) {
                    pinned[j] = form.side[k];
                    x[j] = form.side[k] > 0 ? form.variables.lower[j] : form.variables.upper[j];
                }
                nearest = point.s[k];
            }
        }
    }

    private void factorise() {
        workers.split(form.n, (from, to) -> {
            for (int j = from; j < to; j++) {
                double price = SMALL * form.variables.weight[j] + form.columnSize(j, x, y);
                f[j] = pinned[j] != 0 ? PINNED : PROXIMITY * price / (SMALL + Math.abs(x[j]));
            }
        });
        workers.split(form.m, (from, to) -> {
            for (int i = from; i < to; i++) {
                double quantity = SMALL + form.byRow.absoluteDot(i, x);
                g[i] = DUAL_PROXIMITY * quantity / (form.rowWeight[i] + Math.abs(y[i]));
            }
        });
        system.factorise(f, g);
    }

    private void solveEquations(double tolerance) {
        double error = measure();
        for (int round = 0; round < MOST_REFINEMENTS && error > tolerance / 100; round++) {
            system.solve(f, g);
            workers.split(form.n, (from, to) -> {
                for (int j = from; j < to; j++) {
                    x[j] += pinned[j] == 0 ? f[j] : 0;
                }
            });
            Point.add(y, 1, g, workers);
            double before = error;
            error = measure();
            if (round > 0 && !(error < before / 3)) {
                break;
            }
        }
    }

    /** Puts the errors of the equations into f and g, and returns the worst. */
    private double measure() {
        for (int j = form.program.variableCount(); j < form.n; j++) {
            if (pinned[j] == 0) {
                y[form.rowOf(j)] = 0;
            }
        }
        double rows = workers.max(form.m, (from, to) -> {
            double worst = 0;
            for (int i = from; i < to; i++) {
                g[i] = form.b[i] - form.byRow.dot(i, x);
                worst = Math.max(worst, Math.abs(g[i]) / (FLOOR + form.byRow.absoluteDot(i, x)));
            }
            return worst;
        });
        double columns = workers.max(form.n, (from, to) -> {
            double worst = 0;
            for (int j = from; j < to; j++) {
                f[j] = 0;
                if (pinned[j] == 0) {
                    f[j] = -form.reducedCost(j, x, y);
                    worst = Math.max(worst, Math.abs(f[j]) / columnSize(j));
                }
            }
            return worst;
        });
        return Math.max(rows, columns);
    }

    /** Pins what has crossed a bound, frees what pulls away from one, and counts both. */
    private double correctGuess(double tolerance, int from, int to) {
        int wrong = 0;
        for (int j = from; j < to; j++) {
            if (pinned[j] != 0) {
                double pressure = pinned[j] * form.reducedCost(j, x, y);
                if (pressure < 0 && -pressure > tolerance * columnSize(j)) {
                    pinned[j] = 0;
                    wrong++;
                }
                f[j] = x[j];
            } else {
                f[j] = form.variables.clamp(j, x[j]);
                if (Math.abs(f[j] - x[j]) > tolerance * (FLOOR + Math.abs(x[j]))) {
                    pinned[j] = (byte) (f[j] > x[j] ? 1 : -1);
                    wrong++;
                }
            }
        }
        System.arraycopy(f, from, x, from, to - from);
        return wrong;
    }

    private double columnSize(int j) {
        return FLOOR * form.variables.weight[j] + form.columnSize(j, x, y);
    }
}
