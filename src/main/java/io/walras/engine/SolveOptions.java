package io.walras.engine;

import io.walras.market.equilibrium.EquilibriumSolver;
import io.walras.market.equilibrium.Finding;
import io.walras.market.equilibrium.WholeUnits;
import io.walras.market.model.Model;
import io.walras.solver.Iteration;
import io.walras.solver.Solver;
import io.walras.solver.SolverSettings;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * How to solve. The number of threads changes no digit of the answer.
 *
 * @param listener told of each phase and iteration; an exception from it ends the solve
 * @param tables by name, the result tables to work out beside the summary
 * @param stop once true, a search over whole units ends with the best plan that it has, or else with the first it finds
 */
public record SolveOptions(
        Method method,
        int threads,
        Consumer<Progress> listener,
        Predicate<String> tables,
        BooleanSupplier stop,
        Optional<WarmStart> warmStart) {
    public enum Method {
        INTERIOR_POINT,
        OJALGO
    }

    /** With every table, and to the end. */
    public SolveOptions(Method method, int threads, Consumer<Progress> listener) {
        this(method, threads, listener, name -> true, () -> false, Optional.empty());
    }

    public SolveOptions withTables(Set<String> names) {
        return new SolveOptions(method, threads, listener, names::contains, stop, warmStart);
    }

    public SolveOptions stoppedWhen(BooleanSupplier condition) {
        return new SolveOptions(method, threads, listener, tables, condition, warmStart);
    }

    /** Where answers are equally good, a warm start may end at another than a cold one. */
    public SolveOptions warmedBy(WarmStart last) {
        return new SolveOptions(method, threads, listener, tables, stop, Optional.of(last));
    }

    public static SolveOptions defaults() {
        return new SolveOptions(Method.INTERIOR_POINT, Runtime.getRuntime().availableProcessors(), progress -> {});
    }

    void announce(Progress.Phase phase) {
        listener.accept(Progress.of(phase));
    }

    Finding solve(Model model) {
        announce(Progress.Phase.SOLVING);
        EquilibriumSolver continuous = new EquilibriumSolver(
                model.economy(),
                solver(),
                warmStart.map(last -> last.of(model.economy())),
                () -> announce(Progress.Phase.CHECKING),
                () -> announce(Progress.Phase.DIAGNOSING));
        return WholeUnits.solve(model, continuous, solver(iteration -> {}), search -> {
            listener.accept(Progress.of(search));
            return stop.getAsBoolean();
        });
    }

    /** The chosen engine, for a bare program. */
    public Solver solver() {
        return solver(iteration -> listener.accept(Progress.of(iteration)));
    }

    private Solver solver(Consumer<Iteration> onIteration) {
        SolverSettings options = new SolverSettings(threads, onIteration);
        return method == Method.OJALGO ? Solver.ojAlgo(options) : Solver.interiorPoint(options);
    }
}
