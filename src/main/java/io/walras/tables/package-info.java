/**
 * A scenario as tables. {@link io.walras.tables.Layer} holds text as typed; {@link io.walras.tables.Catalog} says what
 * the tables mean; {@link io.walras.tables.Scenario} is the two together: variants laid over their parents, cells
 * checked, and values resolved period by period.
 */
@NullMarked
package io.walras.tables;

import org.jspecify.annotations.NullMarked;
