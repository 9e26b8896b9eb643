/**
 * The derivatives of any result by every input cell, with the whole equilibrium responding. Start at {@link
 * io.walras.market.sensitivity.Sensitivities}.
 */
@NullMarked
package io.walras.market.sensitivity;

import org.jspecify.annotations.NullMarked;
