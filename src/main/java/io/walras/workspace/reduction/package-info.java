/**
 * Time series aggregation: a variant with fewer periods, and how well it keeps each series. The way in is {@link
 * io.walras.workspace.reduction.TimeReduction}.
 */
@NullMarked
package io.walras.workspace.reduction;

import org.jspecify.annotations.NullMarked;
