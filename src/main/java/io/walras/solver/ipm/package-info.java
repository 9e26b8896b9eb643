/**
 * The primal-dual interior-point method. The way in is {@link io.walras.solver.ipm.InteriorPoint}, and the main loop
 * is in {@code PathFollower}.
 */
@NullMarked
package io.walras.solver.ipm;

import org.jspecify.annotations.NullMarked;
