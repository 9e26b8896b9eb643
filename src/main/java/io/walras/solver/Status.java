package io.walras.solver;

/** How a solve ended. */
public enum Status {
    /** The optimality conditions hold to the tolerance asked for. Almost solved is {@link #GAVE_UP}. */
    SOLVED,
    /** No point meets all the rows and bounds. */
    INFEASIBLE,
    /** The objective falls without limit. */
    UNBOUNDED,
    /** None of the above could be shown; the message says why. */
    GAVE_UP
}
