/** Plants, reservoirs, the grid, market power and carbon policy. Quantities are MW, and prices are per MWh. */
@NullMarked
package io.walras.sectors.power;

import org.jspecify.annotations.NullMarked;
