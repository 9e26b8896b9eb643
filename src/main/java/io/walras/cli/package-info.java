/** The command line. Only the commands that need Spring or the database load them. */
@NullMarked
package io.walras.cli;

import org.jspecify.annotations.NullMarked;
