package io.walras.engine;

import io.walras.solver.Iteration;
import org.jspecify.annotations.Nullable;

/** Where a solve is. While solving it comes with each of the solver's iterations. */
public record Progress(Phase phase, @Nullable Iteration iteration) {
    public enum Phase {
        BUILDING,
        SOLVING,
        CHECKING,
        DIAGNOSING,
        REPORTING
    }
}
