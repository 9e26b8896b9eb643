package io.walras.solver.ipm;

import io.walras.solver.Workers;

/** An iterate, or a direction from one: values x, row duals y, and each bound's slack s and dual z. */
final class Point {
    final double[] x;
    final double[] y;
    final double[] s;
    final double[] z;

    Point(StandardForm form) {
        x = new double[form.n];
        y = new double[form.m];
        s = new double[form.bounds];
        z = new double[form.bounds];
    }

    void advance(Point direction, Step step, Workers workers) {
        add(x, step.primal(), direction.x, workers);
        add(s, step.primal(), direction.s, workers);
        add(y, step.dual(), direction.y, workers);
        add(z, step.dual(), direction.z, workers);
    }

    static void add(double[] vector, double factor, double[] change, Workers workers) {
        workers.split(vector.length, (from, to) -> {
            for (int k = from; k < to; k++) {
                vector[k] += factor * change[k];
            }
        });
    }
}
