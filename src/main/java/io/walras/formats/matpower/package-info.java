/**
 * Converts a MATPOWER case: {@link io.walras.formats.matpower.MatlabScript} reads the file, and {@link
 * io.walras.formats.matpower.MatpowerCase} makes the tables.
 */
@NullMarked
package io.walras.formats.matpower;

import org.jspecify.annotations.NullMarked;
