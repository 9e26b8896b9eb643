package io.walras.solver.ipm;

/** How far to go along a direction: one length for x and s, and one for y and z. */
record Step(double primal, double dual) {
    Step min(Step other) {
        return new Step(Math.min(primal, other.primal), Math.min(dual, other.dual));
    }

    double shorter() {
        return Math.min(primal, dual);
    }

    /** This step stretched and then lengthened, but to no more than a full one. */
    Step stretched(double factor, double extra) {
        return new Step(Math.min(1, factor * primal + extra), Math.min(1, factor * dual + extra));
    }
}
