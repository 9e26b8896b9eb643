/**
 * The workers, which take runs from the queue and have a child JVM solve them. {@link io.walras.runs.pool.Pool} shows
 * them, and {@link io.walras.runs.pool.Calibrations} calibrates under the same limits.
 */
@NullMarked
package io.walras.runs.pool;

import org.jspecify.annotations.NullMarked;
