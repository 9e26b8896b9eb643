/** The bytes in which inputs and results are stored. Each starts with its version, and every version stays readable. */
@NullMarked
package io.walras.runs.format;

import org.jspecify.annotations.NullMarked;
