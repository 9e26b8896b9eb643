/** Farms and herds. */
@NullMarked
package io.walras.sectors.food;

import org.jspecify.annotations.NullMarked;
