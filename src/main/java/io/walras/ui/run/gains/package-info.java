/**
 * Who gains from one run to another. The way in is {@link io.walras.ui.run.gains.GainsSection}.
 */
@NullMarked
package io.walras.ui.run.gains;

import org.jspecify.annotations.NullMarked;
