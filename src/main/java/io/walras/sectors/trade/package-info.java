/** The agents that any commodity may have: consumers, suppliers, roads and stores. The other sectors build on these. */
@NullMarked
package io.walras.sectors.trade;

import org.jspecify.annotations.NullMarked;
