package io.walras.market.equilibrium;

import io.walras.market.model.Model;
import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Solves a series of models that differ in their beliefs, each from where the last one ended. */
final class Programs {
    /** Under a wrong belief profit may seem to have no limit. So often in a row, quantities are then boxed in. */
    private static final int MOST_BOXED = 6;

    private static final double ROOM = 100;

    private final Solver solver;
    private Solver.Sequence sequence;
    private int boxed;
    private String failure = "";

    Programs(Solver solver, Solver.Sequence sequence) {
        this.solver = solver;
        this.sequence = sequence;
    }

    /** A series of warm starts lets duals that nothing holds drift away. */
    void startAfresh() {
        sequence = solver.sequence();
        boxed = 0;
    }

    Optional<Equilibrium> solve(Model model, double tolerance) {
        if (!model.isFinite()) {
            failure = "Prices ran beyond all numbers.";
            return Optional.empty();
        }
        Program program = model.toProgram();
        Solution solution = sequence.solve(program, tolerance);
        boxed = solution.status() == Status.UNBOUNDED ? boxed + 1 : 0;
        if (boxed > 0 && boxed <= MOST_BOXED) {
            solution = solver.solve(boxedIn(program));
        }
        failure = solution.message();
        return solution.status() == Status.SOLVED
                ? Optional.of(Equilibrium.of(model, solution).tidied())
                : Optional.empty();
    }

    /** What the solver said of the last program. */
    String failure() {
        return failure;
    }

    private static Program boxedIn(Program program) {
        Ranges box = program.variables.resized(program.variableCount());
        double reach = ROOM
                * Stream.of(box.lower, box.upper)
                        .flatMapToDouble(DoubleStream::of)
                        .map(Math::abs)
                        .filter(Double::isFinite)
                        .reduce(1, Math::max);
        Arrays.setAll(box.upper, j -> program.cost[j] < 0 ? Math.min(box.upper[j], reach) : box.upper[j]);
        Arrays.setAll(box.lower, j -> program.cost[j] > 0 ? Math.max(box.lower[j], -reach) : box.lower[j]);
        return Program.of(box, program.rows, program.cost, program.a, program.q, program.constant, program.stageParent);
    }
}
