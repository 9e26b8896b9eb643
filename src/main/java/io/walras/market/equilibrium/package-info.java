/**
 * Finds a model's {@link io.walras.market.equilibrium.Equilibrium} and checks it, or says why there is none. Start at
 * {@link io.walras.market.equilibrium.EquilibriumSolver}.
 */
@NullMarked
package io.walras.market.equilibrium;

import org.jspecify.annotations.NullMarked;
