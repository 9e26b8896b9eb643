/**
 * The kernel. {@link io.walras.market.Agent Agents} tell an {@link io.walras.market.Economy} what they decide, what
 * limits them, what they pay and what they trade. The kernel finds the prices at which all of it is in
 * {@link io.walras.market.Equilibrium}, checks that answer, keeps the accounts and explains each price. It knows no
 * sector.
 */
@NullMarked
package io.walras.market;

import org.jspecify.annotations.NullMarked;
