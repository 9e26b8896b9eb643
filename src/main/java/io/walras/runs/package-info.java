/**
 * Runs and sweeps: their immutable inputs, the queue, the workers and the stored results. {@link io.walras.runs.Runs},
 * {@link io.walras.runs.Sweeps} and {@link io.walras.runs.Pool} are the ways in, and they check rights.
 */
@NullMarked
package io.walras.runs;

import org.jspecify.annotations.NullMarked;
