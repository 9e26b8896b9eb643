/**
 * Runs and sweeps: their immutable inputs, the queue and the stored results. {@link io.walras.runs.Runs} and {@link
 * io.walras.runs.Sweeps} are the ways in, and check rights. The stores beneath them check none, and are public only for
 * the workers in {@code pool}.
 */
@NullMarked
package io.walras.runs;

import org.jspecify.annotations.NullMarked;
