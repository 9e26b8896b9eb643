/**
 * What formulas mean. A {@link io.walras.market.formula.Selection} finds the rows that a measure matches, and an {@link
 * io.walras.market.formula.Evaluation} works a formula out on a run's results.
 */
@NullMarked
package io.walras.market.formula;

import org.jspecify.annotations.NullMarked;
