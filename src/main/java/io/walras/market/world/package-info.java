/**
 * What is given before anyone decides. Start at {@link io.walras.market.world.World}, whose rows give {@link
 * io.walras.market.world.Parameter parameters} over {@link io.walras.market.world.PeriodSet sets of periods}.
 */
@NullMarked
package io.walras.market.world;

import org.jspecify.annotations.NullMarked;
