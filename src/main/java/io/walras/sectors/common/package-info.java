/** The algebra that agents of several sectors share: building, links, stocks, inputs, and the kinds of commodity. */
@NullMarked
package io.walras.sectors.common;

import org.jspecify.annotations.NullMarked;
