/** Profits, welfare, prices and balances. A {@link io.walras.market.accounts.Report} gathers all result tables. */
@NullMarked
package io.walras.market.accounts;

import org.jspecify.annotations.NullMarked;
