package io.walras.solver;

import io.walras.solver.ipm.InteriorPoint;
import io.walras.solver.ojalgo.OjAlgo;

/** An engine that solves convex quadratic programs. */
public interface Solver {
    /** The tolerance of {@link #solve}: the largest relative error in any one optimality condition. */
    double FULL_ACCURACY = 1e-9;

    Solution solve(Program program);

    /** Starts a series of programs that differ only a little in their numbers. */
    default Sequence sequence() {
        return (program, tolerance) -> solve(program);
    }

    /** The main engine: a sparse primal-dual interior-point method. */
    static Solver interiorPoint(SolverSettings options) {
        return new InteriorPoint(options);
    }

    /** The main engine on one thread and with no listener, for small programs on the side. */
    static Solver quiet() {
        return interiorPoint(new SolverSettings(1, iteration -> {}));
    }

    /** The second engine, for small programs and as a cross-check. */
    static Solver ojAlgo(SolverSettings options) {
        return new OjAlgo(options);
    }

    /** Solves programs one after the other, each starting from what the last one left. For one thread at a time. */
    interface Sequence {
        /** Solves to the given tolerance or better; the tightest is {@link #FULL_ACCURACY}. */
        Solution solve(Program program, double tolerance);
    }
}
