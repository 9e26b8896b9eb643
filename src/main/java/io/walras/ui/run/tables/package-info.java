/**
 * Any result table, filtered, sorted and pivoted. The way in is {@link io.walras.ui.run.tables.TablesSection}.
 */
@NullMarked
package io.walras.ui.run.tables;

import org.jspecify.annotations.NullMarked;
