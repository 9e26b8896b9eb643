package io.walras.solver.presolve;

import io.walras.solver.Program;
import io.walras.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * One of the independent programs that a larger one falls into.
 *
 * @param near values and duals that are probably close to its solution
 */
public record Subproblem(
        int number, Program program, @Nullable Solution near) {}
