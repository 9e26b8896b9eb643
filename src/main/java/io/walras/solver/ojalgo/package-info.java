/** The second engine, {@link io.walras.solver.ojalgo.OjAlgo}, for small programs. */
@NullMarked
package io.walras.solver.ojalgo;

import org.jspecify.annotations.NullMarked;
