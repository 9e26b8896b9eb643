/**
 * The algebra. An {@link io.walras.market.model.AgentType} enters each of its entities into the {@link
 * io.walras.market.model.Economy} once, as an {@link io.walras.market.model.Agent} with variables, limits, trades and
 * terms over blocks of periods. A {@link io.walras.market.model.Model} is all of that in numbers.
 */
@NullMarked
package io.walras.market.model;

import org.jspecify.annotations.NullMarked;
