/**
 * A table as its publisher gives it: its header, its rows of data, and its ways of writing numbers and units. The way in
 * is {@link io.walras.formats.SourceReader}.
 */
@NullMarked
package io.walras.formats.source;

import org.jspecify.annotations.NullMarked;
