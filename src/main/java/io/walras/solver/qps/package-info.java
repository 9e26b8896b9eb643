/** Programs as QPS files, through {@link io.walras.solver.qps.Qps}. */
@NullMarked
package io.walras.solver.qps;

import org.jspecify.annotations.NullMarked;
