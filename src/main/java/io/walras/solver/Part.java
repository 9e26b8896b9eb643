package io.walras.solver;

import org.jspecify.annotations.Nullable;

/**
 * One of the independent programs that a larger one falls into.
 *
 * @param near values and duals that are probably close to its solution
 */
record Part(int number, Program program, @Nullable Solution near) {}
