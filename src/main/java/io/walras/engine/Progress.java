package io.walras.engine;

import io.walras.solver.Iteration;
import io.walras.solver.SearchProgress;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where a solve is. While solving it comes with each of the solver's iterations, and while searching with each branch. */
public record Progress(
        Phase phase,
        @Nullable Iteration iteration,
        @Nullable SearchProgress search) {
    public enum Phase {
        BUILDING,
        SOLVING,
        /** For the best plan in whole units. */
        SEARCHING,
        CHECKING,
        DIAGNOSING,
        REPORTING
    }

    public static Progress of(Phase phase) {
        return new Progress(phase, null, null);
    }

    public static Progress of(Iteration iteration) {
        return new Progress(Phase.SOLVING, iteration, null);
    }

    public static Progress of(SearchProgress search) {
        return new Progress(Phase.SEARCHING, null, search);
    }

    /** As the command line and the pages say it. */
    public static String describe(SearchProgress search) {
        return String.format(
                Locale.ROOT,
                "Searching over whole units: %s; programs solved %,d, branches open %,d",
                Double.isFinite(search.gap()) ? "gap " + SearchProgress.percent(search.gap()) : "no plan yet",
                search.programs(),
                search.open());
    }
}
