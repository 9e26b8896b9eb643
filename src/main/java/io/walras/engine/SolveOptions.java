package io.walras.engine;

import io.walras.market.Economy;
import io.walras.market.Finding;
import io.walras.market.Search;
import io.walras.solver.Solver;
import io.walras.solver.SolverSettings;
import java.util.function.Consumer;

/**
 * How to solve. The number of threads changes no digit of the answer.
 *
 * @param listener told of each phase and iteration; an exception from it ends the solve
 */
public record SolveOptions(Method method, int threads, Consumer<Progress> listener) {
    public enum Method {
        INTERIOR_POINT,
        OJALGO
    }

    public static SolveOptions defaults() {
        return new SolveOptions(Method.INTERIOR_POINT, Runtime.getRuntime().availableProcessors(), progress -> {});
    }

    void announce(Progress.Phase phase) {
        listener.accept(new Progress(phase, null));
    }

    Finding search(Economy economy) {
        announce(Progress.Phase.SOLVING);
        return new Search(
                        economy,
                        solver(),
                        () -> announce(Progress.Phase.CHECKING),
                        () -> announce(Progress.Phase.DIAGNOSING))
                .run();
    }

    /** The chosen engine, for a bare program. */
    public Solver solver() {
        SolverSettings options = new SolverSettings(
                threads, iteration -> listener.accept(new Progress(Progress.Phase.SOLVING, iteration)));
        return method == Method.OJALGO ? Solver.ojAlgo(options) : Solver.interiorPoint(options);
    }
}
