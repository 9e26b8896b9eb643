/**
 * Charts. A {@link io.walras.ui.chart.Plot} says what to draw and becomes a chartjs-java-model configuration;
 * {@link io.walras.ui.chart.Chart} hands that to Chart.js through the element in {@code walras/chart.js}.
 */
@NullMarked
package io.walras.ui.chart;

import org.jspecify.annotations.NullMarked;
