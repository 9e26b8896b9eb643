/**
 * Makes plain tables of grids as people write them: finds the header, reads decimal marks and units, and unpivots years
 * across columns. The way in is {@link io.walras.formats.normalise.Normaliser}, or {@link
 * io.walras.formats.normalise.Paste} for the clipboard.
 */
@NullMarked
package io.walras.formats.normalise;

import org.jspecify.annotations.NullMarked;
