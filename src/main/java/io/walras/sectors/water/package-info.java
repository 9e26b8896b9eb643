/** Dams and pipes. Desalination is a supplier, and a restriction is a consumer's {@code max}. */
@NullMarked
package io.walras.sectors.water;

import org.jspecify.annotations.NullMarked;
