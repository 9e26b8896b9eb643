package io.walras.solver;

/** Where the iterations begin: after Mehrotra (1992), but so that bounds far from anything do no harm. */
final class StartingPoint {
    private StartingPoint() {}

    /** Moves the solution of a similar program as far inside the bounds as the two programs are apart. */
    static void warm(StandardForm form, Point point, Workers workers) {
        var residuals = new Residuals(form, workers);
        residuals.measure(point);
        double margin = 0.1 * Math.pow(Math.max(1e-9, Math.min(1, Math.max(residuals.primal, residuals.dual))), 1);
        for (int k = 0; k < form.bounds; k++) {
            double s = point.s[k];
            double z = point.z[k] / form.boundWeight[k];
            if (s * z < margin * margin) {
                double larger = Math.max(margin, Math.max(s, z));
                point.s[k] = s >= z ? larger : margin * margin / larger;
                point.z[k] = form.boundWeight[k] * margin * margin / point.s[k];
            }
        }
    }

    static void cold(StandardForm form, KktSystem system, Point point, double boost) {
        double[] weight = form.variables.weight;
        double[] d = new double[form.n];
        double[] e = new double[form.m];
        double[] f = new double[form.n];
        double[] g = new double[form.m];
        double[] dx = new double[form.n];
        double[] x = point.x;
        double wide = 1e4;
        double[] reach = new double[form.n];
        for (int j = 0; j < form.n; j++) {
            double lower = form.variables.lower[j];
            double upper = form.variables.upper[j];
            double half = (upper - lower) / 2;
            reach[j] = half <= wide ? half : 1;
            x[j] = Math.max(lower + reach[j], Math.min(upper - reach[j], 0));
            d[j] = weight[j] / Math.pow(Math.max(1e-3, reach[j]), 2);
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
            reach[j] = Math.pow(Math.max(1e-3, reach[j]), 1);
            double u = Math.pow(reach[j], 1);
            point.s[k] = (form.side[k] * x[j] - form.limit[k]) / u;
            point.z[k] = form.side[k] * (-f[j] - form.a.dot(j, point.y)) / weight[j] * u;
            breach += weight[j] * Math.pow(Math.min(0, point.s[k]), 2);
            pressure += weight[j] * point.z[k] * point.z[k];
            worstBreach = Math.max(worstBreach, -point.s[k]);
            worstPressure = Math.max(worstPressure, Math.abs(point.z[k]));
        }
        double slack =
                boost * 1 * Math.max(1, Math.max(0.1 * worstBreach, 3 * Math.sqrt(breach / form.totalBoundWeight)));
        double dual =
                boost * 1 * Math.max(1, Math.max(0.1 * worstPressure, Math.sqrt(pressure / form.totalBoundWeight)));
        double far = 10;
        for (int k = 0; k < form.bounds; k++) {
            double u = Math.pow(reach[form.owner[k]], 1);
            double s = Math.max(point.s[k], 0) + slack;
            point.s[k] = s * u;
            point.z[k] = form.boundWeight[k] * Math.min(Math.max(point.z[k], 0) + dual, far * slack * dual / s) / u;
        }
    }
}
