/** Sparse matrices, and the factorisation of symmetric ones. Start at {@link io.walras.solver.sparse.Ldl}. */
@NullMarked
package io.walras.solver.sparse;

import org.jspecify.annotations.NullMarked;
