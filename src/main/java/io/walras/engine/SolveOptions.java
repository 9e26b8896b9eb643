package io.walras.engine;

import io.walras.market.equilibrium.EquilibriumSolver;
import io.walras.market.equilibrium.Finding;
import io.walras.market.equilibrium.WholeUnits;
import io.walras.market.model.Model;
import io.walras.sectors.common.Building;
import io.walras.solver.Solver;
import io.walras.solver.SolverSettings;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * How to solve. The number of threads changes no digit of the answer.
 *
 * @param listener told of each phase and iteration; an exception from it ends the solve
 * @param tables by name, the result tables to work out beside the summary
 */
public record SolveOptions(Method method, int threads, Consumer<Progress> listener, Predicate<String> tables) {
    public enum Method {
        INTERIOR_POINT,
        OJALGO
    }

    /** With every table. */
    public SolveOptions(Method method, int threads, Consumer<Progress> listener) {
        this(method, threads, listener, name -> true);
    }

    public SolveOptions withTables(Set<String> names) {
        return new SolveOptions(method, threads, listener, names::contains);
    }

    public static SolveOptions defaults() {
        return new SolveOptions(Method.INTERIOR_POINT, Runtime.getRuntime().availableProcessors(), progress -> {});
    }

    void announce(Progress.Phase phase) {
        listener.accept(new Progress(phase, null));
    }

    Finding solve(Model model) {
        announce(Progress.Phase.SOLVING);
        EquilibriumSolver continuous = new EquilibriumSolver(
                model.economy(),
                solver(),
                () -> announce(Progress.Phase.CHECKING),
                () -> announce(Progress.Phase.DIAGNOSING));
        return WholeUnits.solve(
                model, continuous, solver(), model.economy().settings().number(Building.GAP));
    }

    /** The chosen engine, for a bare program. */
    public Solver solver() {
        SolverSettings options = new SolverSettings(
                threads, iteration -> listener.accept(new Progress(Progress.Phase.SOLVING, iteration)));
        return method == Method.OJALGO ? Solver.ojAlgo(options) : Solver.interiorPoint(options);
    }
}
