/**
 * The tables that explain an answer, each worked out only on request: what sets each price ({@link
 * io.walras.market.explain.PriceTerms}), which limits bind, and each market's supply and demand curves.
 */
@NullMarked
package io.walras.market.explain;

import org.jspecify.annotations.NullMarked;
