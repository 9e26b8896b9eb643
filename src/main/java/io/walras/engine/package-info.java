/** Layers of tables in, result tables out. Plain Java: no Spring and no database. */
@NullMarked
package io.walras.engine;

import org.jspecify.annotations.NullMarked;
