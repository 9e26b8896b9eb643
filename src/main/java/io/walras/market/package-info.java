/**
 * The kernel, which names no sector. Each room stands on those before it:
 *
 * <ol>
 *   <li>{@code world}: what is given. Periods, places, commodities, and parameters that know their cells.
 *   <li>{@code model}: the algebra in which agents state their problems, and the sparse arrays that it becomes.
 *   <li>{@code equilibrium}: finding an answer, checking it, and saying why there is none.
 *   <li>{@code explain}: what sets each price, what binds, and what an answer rests on.
 *   <li>{@code accounts}: profits, welfare and the result tables.
 * </ol>
 */
@NullMarked
package io.walras.market;

import org.jspecify.annotations.NullMarked;
