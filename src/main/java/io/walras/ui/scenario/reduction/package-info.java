/** Makes a variant with fewer periods. The way in is {@link io.walras.ui.scenario.reduction.ReductionDialog}. */
@NullMarked
package io.walras.ui.scenario.reduction;

import org.jspecify.annotations.NullMarked;
