/**
 * What every reader shares: the files, the limits, the grid of text that a file becomes, and the {@link
 * io.walras.formats.input.ImportContext} that gathers what there is to tell the user.
 */
@NullMarked
package io.walras.formats.input;

import org.jspecify.annotations.NullMarked;
