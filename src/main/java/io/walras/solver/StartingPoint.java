package io.walras.solver;

/** Where the iterations begin: after Mehrotra (1992), but so that bounds far from anything do no harm. */
final class StartingPoint {
    private StartingPoint() {}

    static void cold(StandardForm form, KktSystem system, Point point) {
        double[] weight = form.variables.weight;
        double[] d = new double[form.n];
        double[] e = new double[form.m];
        double[] f = new double[form.n];
        double[] g = new double[form.m];
        double[] dx = new double[form.n];
        double[] x = point.x;
        double mid = 1;
        for (int j = 0; j < form.n; j++) {
            double lower = form.variables.lower[j];
            double upper = form.variables.upper[j];
            double margin = Math.min(mid, (upper - lower) / 2);
            x[j] = Math.max(lower + margin, Math.min(upper - margin, 0));
            d[j] = weight[j] / Math.max(1e-4, Math.min(1, upper - lower));
        }
        for (int i = 0; i < form.m; i++) {
            e[i] = 1e-8 / form.rowWeight[i];
            g[i] = form.b[i] - form.byRow.dot(i, x);
        }
        system.factorise(d, e);
        system.solve(f, g, dx, point.y);
        for (int j = 0; j < form.n; j++) {
            x[j] += dx[j];
        }
        for (int j = 0; j < form.n; j++) {
            f[j] = -form.c[j] - form.curvature(j, x);
        }
        system.solve(f, new double[form.m], dx, point.y);

        double breach = 0;
        double pressure = 0;
        double worstBreach = 0;
        double worstPressure = 0;
        for (int k = 0; k < form.bounds; k++) {
            int j = form.owner[k];
            point.s[k] = form.side[k] * x[j] - form.limit[k];
            point.z[k] = form.side[k] * (-f[j] - form.a.dot(j, point.y)) / weight[j];
            breach += weight[j] * Math.pow(Math.min(0, point.s[k]), 2);
            pressure += weight[j] * point.z[k] * point.z[k];
            worstBreach = Math.max(worstBreach, -point.s[k]);
            worstPressure = Math.max(worstPressure, Math.abs(point.z[k]));
        }
        var widths = new Scaling.Median();
        for (int j = 0; j < form.n; j++) {
            widths.add(form.variables.upper[j] - form.variables.lower[j]);
        }
        double slack = 1
                * Math.max(
                        Math.max(1, 0.1 * widths.orElse(1)),
                        Math.max(0.1 * worstBreach, 3 * Math.sqrt(breach / form.totalBoundWeight)));
        double dual = 1 * Math.max(1, Math.max(0.1 * worstPressure, Math.sqrt(pressure / form.totalBoundWeight)));
        double far = 10;
        for (int k = 0; k < form.bounds; k++) {
            point.s[k] = Math.max(point.s[k], 0) + slack;
            point.z[k] =
                    form.boundWeight[k] * Math.min(Math.max(point.z[k], 0) + dual, far * slack * dual / point.s[k]);
        }
    }
}
