/** Positive mathematical programming: shifts of demand intercepts and crop costs that reproduce observed data. */
@NullMarked
package io.walras.calibration;

import org.jspecify.annotations.NullMarked;
