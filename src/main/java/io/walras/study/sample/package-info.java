/**
 * Draws of the uncertain inputs, and the spread of what comes of them. {@link io.walras.study.sample.Sampler} solves
 * the draws, and {@link io.walras.study.sample.Sample} reads them.
 */
@NullMarked
package io.walras.study.sample;

import org.jspecify.annotations.NullMarked;
