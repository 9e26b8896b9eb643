/** What turns any commodity into another, or keeps it for later, at wholesale prices: processes and storage units. */
@NullMarked
package io.walras.sectors.conversion;

import org.jspecify.annotations.NullMarked;
