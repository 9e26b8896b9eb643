package io.walras.solver.ipm;

import io.walras.solver.Workers;
import io.walras.solver.sparse.SparseMatrix;

/** How far a point is from optimal. Each error is measured against the size of the terms that make it up. */
final class Residuals {
    /** Added to every size, in typical quantities or prices, so that a row in which nothing happens can be met. */
    private static final double FLOOR = 1e-2;

    /** b − Ax */
    final double[] row;

    final double[] rowSize;
    /** c + Qx − Aᵀy − Σ side × z */
    final double[] column;

    final double[] columnSize;

    double primal;
    double dual;
    double gap;
    /** The sums of the absolute errors. */
    double primalSum;

    double dualSum;
    /** The mean of s × z ÷ weight. */
    double mu;

    double objective;

    private final StandardForm form;
    private final Workers workers;

    private record Sums(
            double primal,
            double dual,
            double primalSum,
            double dualSum,
            double products,
            double shift,
            double objective) {
        Sums plus(Sums other) {
            return new Sums(
                    Math.max(primal, other.primal),
                    Math.max(dual, other.dual),
                    primalSum + other.primalSum,
                    dualSum + other.dualSum,
                    products + other.products,
                    shift + other.shift,
                    objective + other.objective);
        }
    }

    Residuals(StandardForm form, Workers workers) {
        this.form = form;
        this.workers = workers;
        row = new double[form.m];
        rowSize = new double[form.m];
        column = new double[form.n];
        columnSize = new double[form.n];
    }

    void measure(Point point) {
        Sums sums = workers.reduce(form.m, (from, to) -> measureRows(point, from, to), Sums::plus)
                .plus(workers.reduce(form.n, (from, to) -> measureColumns(point, from, to), Sums::plus));
        primal = sums.primal();
        dual = sums.dual();
        primalSum = sums.primalSum();
        dualSum = sums.dualSum();
        objective = sums.objective();
        mu = form.bounds == 0 ? 0 : sums.products() / form.totalBoundWeight;
        gap = (sums.products() + Math.abs(sums.shift())) / (FLOOR + Math.abs(objective));
    }

    double worst() {
        return Math.max(Math.max(primal, dual), gap);
    }

    private Sums measureRows(Point point, int from, int to) {
        SparseMatrix byRow = form.byRow;
        double worst = 0;
        double sum = 0;
        double shift = 0;
        for (int i = from; i < to; i++) {
            double rest = form.b[i];
            double size = FLOOR + Math.abs(rest);
            for (int p = byRow.start[i]; p < byRow.start[i + 1]; p++) {
                double term = byRow.value[p] * point.x[byRow.index[p]];
                rest -= term;
                size += Math.abs(term);
            }
            row[i] = rest;
            rowSize[i] = size;
            worst = Math.max(worst, Math.abs(rest) / size);
            sum += Math.abs(rest);
            shift -= rest * point.y[i];
        }
        return new Sums(worst, 0, sum, 0, 0, shift, 0);
    }

    private Sums measureColumns(Point point, int from, int to) {
        SparseMatrix a = form.a;
        double[] x = point.x;
        double value = 0;
        for (int j = from; j < to; j++) {
            double curvature = form.curvature(j, x);
            double rest = form.c[j] + curvature;
            double size = FLOOR * form.variables.weight[j]
                    + Math.abs(form.c[j])
                    + Math.abs(form.slope[j] * x[j])
                    + form.coupling.absoluteDot(j, x);
            for (int p = a.start[j]; p < a.start[j + 1]; p++) {
                double term = a.value[p] * point.y[a.index[p]];
                rest -= term;
                size += Math.abs(term);
            }
            column[j] = rest;
            columnSize[j] = size;
            value += x[j] * (form.c[j] + curvature / 2);
        }
        double worstBound = 0;
        double boundSum = 0;
        double products = 0;
        double shift = 0;
        for (int k = form.firstBound[from]; k < form.firstBound[to]; k++) {
            int j = form.owner[k];
            column[j] -= form.side[k] * point.z[k];
            double distance = form.side[k] * x[j] - form.limit[k];
            worstBound = Math.max(worstBound, -distance / (FLOOR + Math.abs(x[j])));
            boundSum += Math.abs(distance - point.s[k]) / (1 + point.s[k]);
            products += point.s[k] * point.z[k];
            shift += (distance - point.s[k]) * point.z[k];
        }
        double worst = 0;
        double sum = 0;
        for (int j = from; j < to; j++) {
            worst = Math.max(worst, Math.abs(column[j]) / columnSize[j]);
            sum += Math.abs(column[j]);
            shift += column[j] * x[j];
        }
        return new Sums(worstBound, worst, boundSum, sum, products, shift, value);
    }
}
