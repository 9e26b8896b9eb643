/**
 * What the pages work out about drivers: the formula behind a figure, the ranking of its inputs, and where those are
 * typed and placed. The way in is {@link io.walras.analysis.drivers.DriverRanking}.
 */
@NullMarked
package io.walras.analysis.drivers;

import org.jspecify.annotations.NullMarked;
