/**
 * Who gains from one run to another. The way in is {@link io.walras.analysis.gains.Waterfall}.
 */
@NullMarked
package io.walras.analysis.gains;

import org.jspecify.annotations.NullMarked;
