package io.walras.runs;

import io.walras.engine.Progress.Phase;
import io.walras.solver.Iteration;
import io.walras.solver.SearchProgress;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a run has come.
 *
 * @param place from 1 for the run that starts next; 0 unless it is waiting
 * @param worker the one that has it or had it last; blank before any did
 * @param iterations the solver's latest, oldest first
 * @param search the latest of a search over whole units, if one has begun
 * @param stopped whether that search has been told to stop
 */
public record RunProgress(
        RunStatus status,
        int place,
        String worker,
        int attempts,
        @Nullable Phase phase,
        List<Iteration> iterations,
        @Nullable SearchProgress search,
        boolean stopped,
        List<Line> log) {

    /** A line of a run's log. */
    public record Line(Instant at, String text) {
        public static Line now(String text) {
            return new Line(Instant.now(), text);
        }
    }

    /** What the solver does in a phase, as the log and the pages say it. */
    public static String describe(Phase phase) {
        return switch (phase) {
            case BUILDING -> "Building the model";
            case SOLVING -> "Solving";
            case SEARCHING -> "Searching over whole units";
            case CHECKING -> "Checking the equilibrium";
            case DIAGNOSING -> "Looking for the limits that conflict";
            case REPORTING -> "Working out the results";
        };
    }
}
