/**
 * A run's charts, by {@link io.walras.ui.run.charts.Topic}. Those of prices and markets are written out, and the rest
 * follow from the declared measures. Only a class named {@code ...Picture} may know a sector.
 */
@NullMarked
package io.walras.ui.run.charts;

import org.jspecify.annotations.NullMarked;
