/**
 * Sparse convex quadratic programs, and two engines that solve them. Build a {@link io.walras.solver.Program} and hand
 * it to a {@link io.walras.solver.Solver}. Nothing here knows any economics; docs/solver.md gives the method.
 */
@NullMarked
package io.walras.solver;

import org.jspecify.annotations.NullMarked;
