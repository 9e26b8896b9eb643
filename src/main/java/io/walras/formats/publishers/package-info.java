/**
 * Knows some publishers' downloads by their columns, and writes the mapping for each. The way in is {@link
 * io.walras.formats.publishers.Publishers}.
 */
@NullMarked
package io.walras.formats.publishers;

import org.jspecify.annotations.NullMarked;
