/** Converts a PyPSA network. The way in is {@link io.walras.formats.pypsa.PypsaNetwork}. */
@NullMarked
package io.walras.formats.pypsa;

import org.jspecify.annotations.NullMarked;
