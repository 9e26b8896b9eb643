/** Splits CSV and its kin into a grid of text. The way in is {@link io.walras.formats.csv.CsvInput}. */
@NullMarked
package io.walras.formats.csv;

import org.jspecify.annotations.NullMarked;
