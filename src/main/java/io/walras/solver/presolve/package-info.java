/**
 * Shrinks a program and splits it into independent subproblems, for either engine. Start at {@link
 * io.walras.solver.presolve.Decomposition}.
 */
@NullMarked
package io.walras.solver.presolve;

import org.jspecify.annotations.NullMarked;
